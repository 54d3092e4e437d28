// A module with each side effect that side-effects.mjs looks for.
import { modals } from 'modal-machine/core';

setTimeout(() => {});
console.warn(typeof document);
globalThis.root = modals.actor;
