'use client';

import { type ComponentType, createElement, memo, Suspense, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { failed } from '../../machines/outcome.js';
import type { AnyOptions } from '../core/contract/check-options.js';
import type { Shell } from '../core/contract/control.js';
import { createCommands, tell } from '../core/runtime/commands.js';
import { createManager } from '../core/runtime/create-manager.js';
import type { ModalEntry } from '../core/runtime/entry.js';
import { outcomeOfSignal } from '../core/runtime/next-signals.js';
import type { Runtime } from '../core/runtime/runtime.js';
import { ControlContext, ManagerContext, ShellContext, type ShellLink } from './context.js';
import { ErrorBoundary } from './error-boundary.js';
import type { RenderConfig } from './platform.js';
import { useControl, useControlFields } from './use-control.js';

export interface ModalViewProps {
  runtime: Runtime;
  entry: ModalEntry;
  isTop: boolean;
  config: RenderConfig;
}

const NO_SETTINGS = {};

export const shellFor = (options: AnyOptions, config: RenderConfig) =>
  (options.shell === undefined ? config.shell : options.shell) as Shell<object> | null;

/** One modal, whose faults go no further. */
export const ModalView = memo(function ModalView(props: ModalViewProps) {
  const { runtime, entry } = props;
  const onError = (error: unknown) => {
    const outcome = outcomeOfSignal(error) ?? failed(error);
    // Too late to reject the handle.
    if (entry.outcome && outcome.status === 'failed') runtime.report(error);
    tell(entry, { type: 'remove', outcome });
  };
  return (
    <ErrorBoundary onError={onError}>
      <Modal {...props} />
    </ErrorBoundary>
  );
});

function Modal({ runtime, entry, isTop, config }: ModalViewProps) {
  const { id, options, definition, props } = entry;
  // Chosen once: a shell or view written inline is a new component on each render, and would remount.
  const [{ Shell, views, commands, modals }] = useState(() => ({
    Shell: shellFor(options, config),
    views: config.views,
    commands: createCommands(runtime, entry),
    modals: createManager(runtime, { scope: entry.origin.scope, opener: id }),
  }));
  const fields = useControlFields(entry, commands);
  const shellControl = useControl(runtime, fields, isTop);
  const modal = useControl(runtime, fields, isTop);

  const ownShell = useRef(false);
  const { role = 'dialog', label, labelledBy, describedBy, settings = NO_SETTINGS } = options;
  const link = useMemo<ShellLink>(
    () => ({
      config,
      flow: entry.step?.flow.id,
      aria: {
        role,
        ...(label && { 'aria-label': label }),
        ...(labelledBy && { 'aria-labelledby': labelledBy }),
        ...(describedBy && { 'aria-describedby': describedBy }),
      },
      promiseReports() {
        ownShell.current = true;
      },
      keepCurtain(curtain) {
        if (entry.step) runtime.send({ type: 'flow.curtain', id: entry.step.flow.id, curtain });
      },
    }),
    [runtime, config, entry, role, label, labelledBy, describedBy],
  );

  const Content = (definition.builtIn ? views[definition.builtIn] : definition.component) as ComponentType<object>;
  const labels = definition.builtIn && config.labels;
  const content = useMemo(
    () =>
      Content && (
        <ControlContext.Provider value={modal}>
          {createElement(Content, { ...(labels && builtInProps(entry, labels)), ...props, modal } as object)}
        </ControlContext.Provider>
      ),
    [Content, entry, props, labels, modal],
  );

  const { Curtain, Foreign, Arrival } = config.platform;
  const curtain = (
    <Curtain {...{ id, isTop, config, settings }} kind="loading" busy leaving={false} onDismiss={commands.dismiss} />
  );
  if (fields.state === 'waiting') return curtain;
  if (fields.state === 'closed') return null;

  function reportMount() {
    // The curtain of the step before goes, unless this one's shell asks for it in the same commit.
    link.keepCurtain(undefined);
    tell(entry, { type: 'mounted', animated: Shell !== null || ownShell.current, ownShell: ownShell.current });
  }

  const fallback = (
    <>
      <OnMount run={() => tell(entry, { type: 'suspended' })} />
      {/* The shell is hidden, so it has no exit to play or report. */}
      {fields.state === 'closing' && <OnMount run={commands.exited} />}
      {curtain}
    </>
  );
  const shown = Shell ? (
    <ControlContext.Provider value={shellControl}>
      <Shell modal={shellControl} settings={settings} aria={link.aria}>
        {content}
      </Shell>
    </ControlContext.Provider>
  ) : (
    content
  );
  return (
    <ManagerContext.Provider value={modals}>
      <ShellContext.Provider value={link}>
        <Suspense fallback={fallback}>
          {/* First, so that the machine knows of the mount before any effect of the shell or content runs. */}
          <OnMount run={reportMount} />
          {Arrival && <Arrival key={id} id={id} />}
          {Foreign && Shell !== config.platform.Shell ? <Foreign id={id}>{shown}</Foreign> : shown}
        </Suspense>
      </ShellContext.Provider>
    </ManagerContext.Provider>
  );
}

/** `choose('Title')` has only the one choice. */
const builtInProps = ({ definition }: ModalEntry, labels: RenderConfig['labels']) =>
  definition.builtIn === 'choose' ? { labels, choices: { ok: labels.ok } } : { labels };

function OnMount({ run }: { run(): void }) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each mount
  useLayoutEffect(run, []);
  return null;
}
