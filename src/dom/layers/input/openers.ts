// The chain of openers. The default shell and the adapters share it, so that focus finds its way through mixed stacks.

import { OPEN_TRIGGER, POPUP } from '../neighbours.js';
import { focusedIn, focusFirst, isFocusLost } from './focus.js';

interface Link {
  /** Nearest first. */
  openers: Element[];
  takeFocus: (() => void) | undefined;
}

/** One link for each modal or curtain on screen, oldest first. */
const chain: Link[] = [];
/** The openers of what has left the top, until React has removed it and focus can move. */
let owed: Element[] = [];

/** Call before focus moves in. A menu's item is soon gone, but the button that opened the menu is not. */
export function currentOpeners(document: Document) {
  const focused = focusedIn(document);
  if (!focused || focused === document.body) return [];
  const isInPopup = focused.closest(POPUP)?.matches(':not(.mm-panel)');
  return [focused, ...(isInPopup ? [...document.querySelectorAll(OPEN_TRIGGER)].reverse() : [])];
}

/**
 * Joins the chain, and gives the function that leaves it. What leaves from beneath another hands its openers up.
 * `takeFocus` is called when a modal above has left, and none of its openers will take focus.
 */
export function holdOpeners(openers: Element[], takeFocus?: () => void) {
  const link = { openers: [...openers, ...owed.splice(0)], takeFocus };
  chain.push(link);
  return () => {
    const place = chain.indexOf(link);
    if (place < 0) return;
    chain.splice(place, 1);
    (chain[place]?.openers ?? owed).push(...link.openers.filter(({ isConnected }) => isConnected));
  };
}

/** Call once what left is out of the DOM. Focus that the user or another kit has put somewhere stays there. */
export function returnFocus(document: Document) {
  const openers = owed;
  owed = [];
  if (isFocusLost(document) && !focusFirst(openers)) chain.at(-1)?.takeFocus?.();
}
