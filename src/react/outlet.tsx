'use client';

import { useSelector } from '@xstate/react';
import { Fragment, type ReactElement } from 'react';
import { type Ticket, topOf } from '../../machines/tickets.js';
import { askToDismiss } from '../core/runtime/commands.js';
import type { FlowEntry } from '../core/runtime/entry.js';
import type { Runtime } from '../core/runtime/runtime.js';
import { ErrorBoundary } from './error-boundary.js';
import { ModalView, type ModalViewProps } from './modal-view.js';
import type { RenderConfig } from './platform.js';

interface Props {
  runtime: Runtime;
  /** The provider's or scope's id. */
  outlet: string;
  getConfig(): RenderConfig | undefined;
}

/** React passes over an element that it has seen before, which keeps a deep stack cheap. */
const views = new WeakMap<Ticket, ReactElement<ModalViewProps>>();

/** Renders the part of the stack that belongs to one provider or scope. */
export function Outlet({ runtime, outlet, getConfig }: Props) {
  const stack = useSelector(runtime.root, (snapshot) => snapshot.context.stack);
  const config = getConfig();
  if (!config) return null;
  const top = topOf(stack);
  const Host = config.platform.Host ?? Fragment;
  return (
    <Host>
      {stack.map((ticket) => {
        if (ticket.outlet !== outlet || ticket.within) return null;
        const isTop = ticket === top;
        const known = views.get(ticket);
        if (known?.props.isTop === isTop && known.props.config === config) return known;

        const entry = runtime.entries.get(ticket.id);
        const shared = { runtime, config, isTop };
        if (!entry) return null;
        if (entry.kind === 'flow') {
          return ticket.curtain && <FlowCurtain key={entry.id} {...{ entry, ticket, stack }} {...shared} />;
        }
        const view = <ModalView key={entry.id} entry={entry} {...shared} />;
        views.set(ticket, view);
        return view;
      })}
    </Host>
  );
}

interface FlowProps {
  runtime: Runtime;
  entry: FlowEntry;
  ticket: Ticket;
  stack: Ticket[];
  isTop: boolean;
  config: RenderConfig;
}

/** Keeps the default shell's backdrop, scroll lock and opener from a flow's first step to its end. */
function FlowCurtain({ runtime, entry, ticket, stack, isTop, config }: FlowProps) {
  const { Curtain } = config.platform;
  const { id, curtain: settings = {} } = ticket;
  const leaving = Boolean(ticket.closing);
  const busy = !leaving && !stack.some(({ flow, closing }) => flow === id && !closing);
  return (
    <ErrorBoundary onError={runtime.report}>
      <Curtain
        {...{ id, isTop, config, settings, busy, leaving }}
        kind="flow"
        onDismiss={(reason) => askToDismiss(entry, reason)}
      />
    </ErrorBoundary>
  );
}
