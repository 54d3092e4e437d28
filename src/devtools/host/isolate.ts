// To a dialog, a press on the devtools would be a press outside, and focus in them an escape from its trap.
import { focusedIn } from '../../dom/layers/input/focus.js';

const POINTER = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchmove', 'touchend', 'wheel'];
const CLICKS = ['click', 'dblclick', 'contextmenu'];
const KEYS = ['keydown', 'keypress', 'keyup'];
const FOCUS = ['focus', 'focusin', 'blur', 'focusout'];

/** Keeps the devtools' events from the page. The browser still scrolls, and moves focus with Tab. */
export function isolate(host: HTMLElement, signal: AbortSignal) {
  function stop(event: Event) {
    const path = event.composedPath();
    // A trap also acts on focus that leaves for the devtools.
    if (!path.includes(host) && (event as FocusEvent).relatedTarget !== host) return;
    // Mantine listens for Escape on the window too.
    event.stopImmediatePropagation();
    // Focus stays where it is.
    if (event.type === 'mousedown') event.preventDefault();
    // This one is not composed, so it ends at the shadow root.
    if (event.type === 'click') path[0]?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
  }
  for (const type of [...POINTER, ...CLICKS, ...KEYS, ...FOCUS]) {
    // A listener that might cancel these would slow the app's own scrolling.
    window.addEventListener(type, stop, { capture: true, passive: /^(touch|wheel)/.test(type), signal });
  }
}

/** Tab cannot leave a modal, so Ctrl+Alt+M leads into the devtools. That key, or Escape, leads back. */
export function lendFocus(host: HTMLElement, enter: () => void, signal: AbortSignal) {
  let lender: Element | null = null;

  function keydown(event: KeyboardEvent) {
    const isShortcut = event.code === 'KeyM' && event.ctrlKey && event.altKey;
    const isInside = document.activeElement === host;
    if (!isShortcut && !(isInside && event.key === 'Escape')) return;
    event.preventDefault();
    if (isInside) {
      (lender as HTMLElement | null)?.focus();
      // The lender may have gone meanwhile.
      if (document.activeElement === host) (focusedIn(document) as HTMLElement).blur();
    } else {
      lender = focusedIn(document);
      enter();
    }
  }
  window.addEventListener('keydown', keydown, { capture: true, signal });
}
