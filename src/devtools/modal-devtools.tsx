'use client';

import { useContext, useEffect } from 'react';
import type { Modals } from '../core/contract/manager.js';
import { ManagerContext } from '../react/context.js';

declare const process: { env: { NODE_ENV?: string } };

export interface ModalDevtoolsProps {
  /** The manager to watch. @default the nearest provider's, or else `modals` */
  modals?: Pick<Modals, 'actor'>;
  /** Whether the panel is open until you first close it. @default false */
  defaultOpen?: boolean;
}

function Devtools({ modals, defaultOpen = false }: ModalDevtoolsProps) {
  const nearest = useContext(ManagerContext);
  const manager = modals ?? nearest;
  useEffect(() => {
    // Asked again here, as some bundlers make a chunk for every `import()` that is not itself in a dead branch.
    if (process.env.NODE_ENV !== 'production') {
      const unmounted = new AbortController();
      import('./host/mount.js')
        .then(({ mount }) => unmounted.signal.aborted || mount(manager, defaultOpen, unmounted.signal))
        .catch(console.error);
      return () => unmounted.abort();
    }
  }, [manager, defaultOpen]);
  return null;
}

/** Shows a manager's stack, queue, flows and events beside the app. In a production build it is nothing. */
export const ModalDevtools: (props: ModalDevtoolsProps) => null =
  process.env.NODE_ENV === 'production' ? () => null : Devtools;
