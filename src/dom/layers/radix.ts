// Radix's overlays listen on the document, and do not know when they are covered.
import { focusedIn } from './input/focus.js';
import { listen } from './listen.js';
import { findAll } from './neighbours.js';

const COVERED_OVERLAY =
  '[data-mm-covered][role][data-state=open],[data-mm-covered][data-radix-popper-content-wrapper],' +
  '[data-mm-covered]>[role$=dialog][data-state=open]:not(.mm-panel)';

export const coversRadix = (document: Document) => findAll(document, COVERED_OVERLAY).length > 0;

const OPEN_PART = '[data-state=open]:is([aria-haspopup],[role$=dialog],[role=menu],[role=listbox]):not(.mm-panel)';

/** Covered Radix would take an Escape that is meant for another kit's popup. It leaves one to a popup of its own. */
export function spareRadix(event: KeyboardEvent, document: Document) {
  if (coversRadix(document) && !focusedIn(document)?.closest(OPEN_PART)) event.preventDefault();
}

/** Stops events short of the document, where covered Radix would close on a press, and cancel all scrolling. */
export function shieldRadix({ ownerDocument: document }: HTMLElement) {
  if (!coversRadix(document)) return () => {};
  const stop = (event: Event) => coversRadix(document) && event.stopPropagation();
  // A Radix select or menu above needs the press to close, and keeps it from those beneath by itself.
  const pointerdown = (event: Event) => focusedIn(document)?.closest('[role=listbox],[role=menu]') || stop(event);
  return listen(document.documentElement, { pointerdown, wheel: stop, touchmove: stop }, { passive: true });
}
