// Safari on iOS scrolls a page in spite of `overflow: hidden`: under a finger once its toolbar has shrunk or the
// keyboard is up, and by itself to centre a field that takes focus.
import { listen } from '../listen.js';

/** Whether an element has a use for a finger that has moved so far. */
function takes(node: HTMLInputElement, right: number, down: number) {
  if (!node.matches?.(':not(html,body)')) return false;
  if (node.type === 'range' || node.selectionStart !== node.selectionEnd) return true;
  const { overflowX, overflowY, flexDirection } = getComputedStyle(node);
  if (Math.abs(right) > Math.abs(down)) return /auto|scroll/.test(overflowX) && node.scrollWidth > node.clientWidth;
  const range = node.scrollHeight - node.clientHeight;
  // A reversed column counts up to 0 at its end.
  const above = node.scrollTop + (flexDirection === 'column-reverse' ? range : 0);
  // From the end of what scrolls, the page would take over.
  return /auto|scroll/.test(overflowY) && (down > 0 ? above : range - above) >= 1;
}

/** Cancels the touches that only the page would scroll by, and gives the way to stop. */
export function holdTouches(window: Window) {
  const { maxTouchPoints, userAgent } = window.navigator;
  // An iPad calls itself a Mac, and an iPhone "like Mac OS X".
  if (!maxTouchPoints || !userAgent.includes('Mac')) return () => {};
  let start: Touch | undefined;

  function touchstart({ touches }: TouchEvent) {
    start = touches[0];
  }

  function touchmove(event: TouchEvent) {
    const [touch, second] = event.touches;
    // Zooming, looking round a zoomed page and moving a selection's handles stay the user's.
    if (!start || !touch || second || Number(window.visualViewport?.scale) > 1) return;
    if (!event.cancelable || window.getSelection()?.type === 'Range') return;
    const [right, down] = [touch.clientX - start.clientX, touch.clientY - start.clientY];
    if (!event.composedPath().some((node) => takes(node as HTMLInputElement, right, down))) event.preventDefault();
  }

  function blur({ relatedTarget }: FocusEvent) {
    const next = relatedTarget as HTMLElement | null;
    if (next?.matches('.mm-panel :read-write')) next.focus({ preventScroll: true });
  }

  return listen(window, { touchstart, touchmove, blur }, { capture: true, passive: false });
}
