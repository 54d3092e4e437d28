'use client';

import { useEffect, useState } from 'react';
import type { Subscription } from 'xstate';
import type { Modals } from '../core/contract/manager.js';
import type { ModalProviderProps } from '../dom/provider.js';
import { ManagerContext } from '../react/context.js';
import { hasBacklog, sleepers } from './backlog.js';
import { modals as defaultModals } from './modals.js';

type Chunk = typeof import('../dom/provider.js');

/** Renders a manager's modals, with code that it loads when the browser is idle, or as soon as it is needed. */
export function ModalProvider({ children, ...props }: ModalProviderProps) {
  // Effects never run on a server, so only a render can tell a manager that it is on one.
  if (typeof window === 'undefined') props.modals?.actor?.send({ type: 'provider.server' });
  // The real provider stands beside the app: put around it on arrival, it would remount it.
  return (
    <ManagerContext.Provider value={props.modals as Modals | undefined}>
      {children}
      <RealProvider {...props} />
    </ManagerContext.Provider>
  );
}

// Not `React.lazy`, which keeps a failure for good, and throws it at the app.
function RealProvider(props: ModalProviderProps) {
  const modals = (props.modals ?? defaultModals) as Modals;
  const [chunk, setChunk] = useState<Chunk>();

  useEffect(() => {
    if (chunk) return;
    let subscription: Subscription | undefined;
    // A manager that has loaded holds its modals for a provider, and knows nothing of this download.
    function isWaiting() {
      const root = modals.actor?.getSnapshot();
      return root?.value === 'unmounted' && root.context.queue.length > 0;
    }

    function fail(error: unknown) {
      if (isWaiting()) for (const { id } of modals.actor.getSnapshot().context.live) modals.get(id)?.reject(error);
    }
    function load() {
      if (sleepers.has(wake)) import('../dom/provider.js').then(setChunk, fail);
    }
    function wake() {
      subscription ??= modals.actor?.subscribe(() => isWaiting() && load());
      if (subscription || hasBacklog()) load();
    }

    sleepers.add(wake);
    wake();
    // Safari has no idle callback.
    (globalThis.requestIdleCallback ?? setTimeout)(load);
    return () => {
      sleepers.delete(wake);
      subscription?.unsubscribe();
    };
  }, [chunk, modals]);

  return chunk && <chunk.ModalProvider {...props} />;
}
