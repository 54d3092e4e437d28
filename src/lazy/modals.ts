import type { Modals } from '../core/contract/manager.js';
import { link } from '../core/lazy-link.js';
import type { AnyHandle } from '../core/runtime/entry.js';
import { inTurn, loadFor } from './backlog.js';
import { createEarlyHandle } from './early-handle.js';

const opener =
  (name: 'open' | 'alert' | 'confirm' | 'prompt' | 'choose' | 'run') =>
  (...args: unknown[]) => {
    const call = (loaded: Modals) => (loaded[name] as (...args: unknown[]) => unknown)(...args) as AnyHandle;
    return link.modals ? call(link.modals) : createEarlyHandle(call);
  };

/** The default manager, whose code is loaded at the first call. Until then, calls wait in order. */
export const modals = {
  get actor() {
    return link.modals?.actor;
  },
  open: opener('open'),
  alert: opener('alert'),
  confirm: opener('confirm'),
  prompt: opener('prompt'),
  choose: opener('choose'),
  run: opener('run'),
  dismiss: (id?: string) => inTurn((loaded) => loaded.dismiss(id)),
  dismissAll: () => inTurn((loaded) => loaded.dismissAll()),
  get: (id: string) => link.modals?.get(id),
  preload: (...contents: Parameters<Modals['preload']>) =>
    link.modals?.preload(...contents) ??
    // As with the manager's own, nobody is expected to catch it.
    new Promise((resolve, reject) => loadFor((loaded) => resolve(loaded.preload(...contents)), reject)).catch(
      console.error,
    ),
  stop: () => inTurn((loaded) => loaded.stop()),
} satisfies Record<keyof Modals, unknown> as unknown as Modals;

link.standIn = modals;
