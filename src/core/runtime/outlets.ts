import { dismissed } from '../../../machines/outcome.js';
import type { Ticket } from '../../../machines/tickets.js';
import type { Scope } from './entry.js';
import type { Runtime } from './runtime.js';

/**
 * StrictMode and Fast Refresh tear an effect down and set it up again in one go. So a teardown counts as an
 * unmount only if no set-up has followed by the next microtask.
 */
export function createUnmountWatch() {
  let mounts = 0;
  return {
    mounted() {
      mounts++;
    },
    unmounted(then: () => void) {
      const seen = mounts;
      void Promise.resolve().then(() => mounts === seen && then());
    },
  };
}

function remove(runtime: Runtime, tickets: Ticket[]) {
  const ids = tickets.map(({ id }) => id);
  if (ids.length > 0) runtime.send({ type: 'end', ids, outcome: dismissed('unmount'), skipExit: true });
}

let lastId = 0;

/** A place where modals render. `attach` is an effect: it gives its own teardown. */
export interface Outlet {
  readonly id: string;
  attach(): () => void;
}

export function createProviderOutlet(runtime: Runtime): Outlet {
  const id = `provider-${++lastId}`;
  const watch = createUnmountWatch();
  return {
    id,
    attach() {
      watch.mounted();
      runtime.send({ type: 'provider.attached', id });
      return () => {
        runtime.send({ type: 'provider.detached', id });
        // Chosen now: what opens from here on waits for the next provider.
        const { live, providers } = runtime.tickets;
        const stranded = providers.length === 0 ? live : [];
        watch.unmounted(() => {
          // One that is leaving has no exit left to play.
          remove(runtime, [
            ...stranded,
            ...runtime.tickets.stack.filter(({ outlet, closing }) => closing && outlet === id),
          ]);
          runtime.send({ type: 'provider.gone', id });
        });
      };
    },
  };
}

export function createScopeOutlet(runtime: Runtime): Outlet & Scope {
  const watch = createUnmountWatch();
  const scope = {
    id: `scope-${++lastId}`,
    ended: false,
    attach() {
      watch.mounted();
      return () =>
        watch.unmounted(() => {
          scope.ended = true;
          remove(
            runtime,
            runtime.tickets.live.filter(({ outlet }) => outlet === scope.id),
          );
        });
    },
  };
  return scope;
}
