// The chain of openers. The default shell and the adapters share it, so that focus finds its way through mixed stacks.

import { pathOf } from '../beneath.js';
import { CAPTURE, listen, observe } from '../listen.js';
import { OPEN_TRIGGER, POPUP } from '../neighbours.js';
import { focusedIn, focusFirst, isFocusLost } from './focus.js';
import { focusWhereItStood, notePlace, places } from './place.js';

interface Link {
  /** Nearest first. */
  openers: Element[];
  takeFocus: (() => void) | undefined;
}

/** One link for each modal or curtain on screen, oldest first. */
const chain: Link[] = [];
/** The openers of what has left the top, until React has removed it and focus can move. */
let owed: Element[] = [];
/** The latest return of focus, which is mended when the app goes on to enable or remove the opener. */
let returned: { openers: Element[]; holder: Element | null; disconnect(): void } | undefined;
let lastFocused: Element | undefined;
/** The openers of modals with `returnFocus: false`. */
export const declined = new WeakSet<Element>();

/** A button that is disabled when pressed has lost focus by the time that its modal opens. */
export function watchFocus(window: Window) {
  function focusin(event: Event) {
    lastFocused = event.composedPath()[0] as Element;
  }
  return listen(window, { focusin }, CAPTURE);
}

/** Call before focus moves in. A menu's item is soon gone, but the button that opened the menu is not. */
export function currentOpeners(document: Document) {
  const focused = isFocusLost(document) && lastFocused?.matches?.(':disabled') ? lastFocused : focusedIn(document);
  if (!focused || focused === document.body) return [];
  if (focused === returned?.holder && !returned.openers.includes(focused)) return returned.openers;
  const isInPopup = focused.closest(POPUP)?.matches(':not(.mm-panel)');
  const openers = [focused, ...(isInPopup ? [...document.querySelectorAll(OPEN_TRIGGER)].reverse() : [])];
  for (const opener of openers) if (!opener.closest(`${POPUP},.mm-layer`)) notePlace(opener);
  return openers;
}

function forgetReturn() {
  returned?.disconnect();
  returned = undefined;
}

/**
 * Joins the chain, and gives the function that leaves it. What leaves from beneath another hands its openers up.
 * `takeFocus` is called when a modal above has left, and none of its openers will take focus.
 */
export function holdOpeners(openers: Element[], takeFocus?: () => void) {
  forgetReturn();
  // It is for this modal's options to say.
  for (const opener of openers) declined.delete(opener);
  const link = { openers: [...openers, ...owed.splice(0)], takeFocus };
  chain.push(link);
  return () => {
    const place = chain.indexOf(link);
    if (place < 0) return;
    chain.splice(place, 1);
    (chain[place]?.openers ?? owed).push(...link.openers.filter((opener) => opener.isConnected || places.has(opener)));
  };
}

/** Call once what left is out of the DOM. Focus that the user or another kit has put somewhere stays there. */
export function returnFocus(document: Document) {
  const openers = owed.filter((opener) => !declined.has(opener));
  owed = [];
  if (isFocusLost(document)) giveBack(openers, document);
}

function giveBack(openers: Element[], document: Document) {
  forgetReturn();
  if (!focusFirst(openers)) {
    if (chain.length > 0) chain.at(-1)?.takeFocus?.();
    else openers.some(focusWhereItStood);
  }
  const holder = focusedIn(document);
  const disconnect = observe(openers.flatMap(pathOf), { childList: true, attributeFilter: ['disabled'] }, () => {
    const isLostAgain = isFocusLost(document) && (!holder?.isConnected || holder.matches(':disabled'));
    if (isLostAgain || focusedIn(document) === holder) giveBack(openers, document);
    else forgetReturn();
  });
  returned = { openers, holder, disconnect };
}
