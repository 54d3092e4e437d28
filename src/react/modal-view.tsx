'use client';

import * as React from 'react';
import { type ComponentType, createElement, memo, Suspense, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { failed } from '../../machines/outcome.js';
import type { AnyOptions } from '../core/contract/check-options.js';
import type { Shell } from '../core/contract/control.js';
import { createCommands } from '../core/runtime/commands.js';
import { createManager } from '../core/runtime/create-manager.js';
import { tell } from '../core/runtime/entry.js';
import { endOnSignal } from '../core/runtime/next-signals.js';
import type { DialogTools, StepViewProps } from '../flow/layout/tools.js';
import { ControlContext, ManagerContext, ShellContext, type ShellLink } from './context.js';
import { ErrorBoundary } from './error-boundary.js';
import type { RenderConfig } from './platform.js';
import { useControl, useControlFields } from './use-control.js';

export interface ModalViewProps extends StepViewProps {
  config: RenderConfig;
}

const NO_SETTINGS = {};

export const shellFor = (options: AnyOptions, config: RenderConfig) =>
  (options.shell === undefined ? config.shell : options.shell) as Shell<object> | null;

/** One modal, whose faults go no further. */
export const ModalView = memo(function ModalView(props: ModalViewProps) {
  const { runtime, entry } = props;
  const onError = (error: unknown) => {
    // Too late to reject the handle.
    if (!endOnSignal(runtime, entry, error) && entry.outcome) runtime.report(error);
    tell(entry, { type: 'remove', outcome: failed(error) });
  };
  return (
    <ErrorBoundary onError={onError} entry={entry}>
      <Modal {...props} />
    </ErrorBoundary>
  );
});

function Modal({ runtime, entry, isTop, config, overrides }: ModalViewProps) {
  const { id, options, definition, props, within } = entry;
  // Chosen once: a shell or view written inline is a new component on each render, and would remount.
  const [{ Shell, views, commands, modals }] = useState(() => ({
    Shell: shellFor(options, config),
    views: config.views,
    commands: createCommands(runtime, entry),
    modals: createManager(runtime, { scope: entry.origin.scope, opener: within ?? id }),
  }));
  const fields = useControlFields(entry, commands, overrides);
  const shellControl = useControl(runtime, entry, fields, isTop);
  const modal = useControl(runtime, entry, fields, isTop);

  const ownShell = useRef(false);
  const { role = 'dialog', label, labelledBy, describedBy, settings = NO_SETTINGS } = options;
  const link = useMemo<ShellLink>(
    () => ({
      config,
      entry,
      aria: {
        role,
        ...(label && { 'aria-label': label }),
        ...(labelledBy && { 'aria-labelledby': labelledBy }),
        ...(describedBy && { 'aria-describedby': describedBy }),
      },
      willReport() {
        ownShell.current = true;
      },
    }),
    [config, entry, role, label, labelledBy, describedBy],
  );

  const Content = (definition.builtIn ? views[definition.builtIn] : definition.component) as ComponentType<object>;
  const labels = definition.builtIn && config.labels;
  const tools = useMemo(() => entry.overrides && lend(config), [entry, config]);
  const content = useMemo(
    () =>
      Content && (
        <ControlContext.Provider value={modal}>
          {createElement(Content, {
            ...(labels && { labels }),
            // `choose('Title')` has only the one choice.
            ...(labels && definition.builtIn === 'choose' && { choices: { ok: labels.ok } }),
            ...(tools && { tools }),
            ...props,
            modal,
          } as object)}
        </ControlContext.Provider>
      ),
    [Content, definition, props, labels, tools, modal],
  );

  const { Curtain, Foreign, Arrival } = config.platform;
  const curtain = !within && (
    <Curtain {...{ id, isTop, config, settings }} kind="loading" busy leaving={false} onDismiss={fields.dismiss} />
  );
  if (fields.state === 'waiting') return curtain;
  if (fields.state === 'closed' && !within) return null;

  function reportMount() {
    // The curtain of the step before goes, unless this one's shell asks for it in the same commit.
    entry.keepCurtain?.(undefined);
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
          <OnMount key={`mount ${id}`} run={reportMount} />
          {Arrival && <Arrival key={id} id={id} />}
          {Foreign && !within && Shell !== config.platform.Shell ? (
            <Foreign id={id} flow={entry.flow}>
              {shown}
            </Foreign>
          ) : (
            shown
          )}
        </Suspense>
      </ShellContext.Provider>
    </ManagerContext.Provider>
  );
}

/** The code of a flow's dialog loads without React, and ships only with flows. So it is handed what it needs. */
const lend = (config: RenderConfig): DialogTools => ({
  react: React,
  renderStep: (step) => <ModalView {...step} config={config} />,
  config,
});

function OnMount({ run }: { run(): void }) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each mount
  useLayoutEffect(run, []);
  return null;
}
