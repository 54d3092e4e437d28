import { all, CAPTURE, listen, windowOf } from '../listen.js';
import { isInPopup, OPEN_DIALOG } from '../neighbours.js';
import { coversRadix, spareRadix } from '../radix.js';
import { focusedIn } from './focus.js';

/** Safari ends a composition before its keydown, and leaves only the key code to tell. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;

/**
 * Hears an Escape that nothing else has a use for. `claim` gives what it should do, and is asked before any handler
 * has run: by the time that the event has bubbled, a popup or modal above has closed, and looks as if never there.
 */
export function onEscape(host: HTMLElement, claim: () => (() => void) | undefined) {
  const document = host.ownerDocument;
  let claimed: { event: Event; dismiss(): void } | undefined;

  function take(event: KeyboardEvent) {
    if (claimed?.event !== event || event.defaultPrevented) return;
    // Or else a native dialog would close, and Safari would leave full screen.
    event.preventDefault();
    // A key held down must not run through the whole stack.
    if (!event.repeat) claimed.dismiss();
  }

  function consider(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    if (isComposing(event) || isInPopup(host, focusedIn(document))) return spareRadix(event, document);
    const dismiss = claim();
    claimed = dismiss && { event, dismiss };
    // Radix would take it at the document, unless it is already taken.
    if (coversRadix(document)) take(event);
  }

  // Other kits' covered dialogs listen as it bubbles to the document.
  function intercept(event: KeyboardEvent) {
    if (claimed?.event !== event || !document.querySelector(`[data-mm-covered] ${OPEN_DIALOG}`)) return;
    take(event);
    event.stopPropagation();
  }

  return all(
    listen(windowOf(host), { keydown: consider }, CAPTURE),
    listen(document.documentElement, { keydown: intercept }),
    listen(windowOf(host), { keydown: take }),
  );
}
