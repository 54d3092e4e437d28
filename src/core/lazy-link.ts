import type { Modals } from './contract/manager.js';

interface Link {
  /** The default manager, once any entry has loaded it. */
  modals?: Modals;
  /** The lazy entry's `modals`, which is taken for the default manager wherever a manager is passed. */
  standIn?: Modals;
  /** Called when the default manager has loaded. */
  onLoad?(modals: Modals): void;
}

/** Where the lazy entry and the default manager meet, as either may load first. It must import no code. */
export const link: Link = {};

export function share(modals: Modals) {
  link.modals = modals;
  link.onLoad?.(modals);
  return modals;
}
