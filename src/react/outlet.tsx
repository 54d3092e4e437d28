'use client';

import { useSelector } from '@xstate/react';
import { Fragment, type ReactElement } from 'react';
import { type Ticket, topOf } from '../../machines/tickets.js';
import { flowSupport, type Runtime } from '../core/runtime/runtime.js';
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
  const { Host = Fragment, Curtain } = config.platform;
  return (
    <Host>
      {stack.map((ticket) => {
        if (ticket.outlet !== outlet || ticket.within) return null;
        const isTop = ticket === top;
        const known = views.get(ticket);
        if (known?.props.isTop === isTop && known.props.config === config) return known;

        const entry = runtime.entries.get(ticket.id);
        if (!entry) return null;
        if (entry.kind === 'flow') {
          const curtain = flowSupport.curtainOf?.(entry, ticket, stack);
          // A platform's `Host` reads `entry` and `config` from each element.
          return (
            curtain && (
              <ErrorBoundary key={entry.id} onError={runtime.report} {...{ entry, config }}>
                <Curtain {...curtain} {...{ isTop, config }} />
              </ErrorBoundary>
            )
          );
        }
        const view = <ModalView key={entry.id} {...{ runtime, entry, isTop, config }} />;
        views.set(ticket, view);
        return view;
      })}
    </Host>
  );
}
