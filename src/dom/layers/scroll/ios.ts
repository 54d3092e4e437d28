// Safari on iOS scrolls a page in spite of `overflow: hidden`: under a finger once its toolbar has shrunk or the
// keyboard is up, and by itself to centre a field that takes focus.
import { listen } from '../listen.js';
import { canScroll } from './room.js';

/** Whether an element has a use for a finger that has moved so far. */
function takes(node: HTMLInputElement, right: number, down: number) {
  if (!node.matches?.(':not(html,body)')) return false;
  const isSideways = Math.abs(right) > Math.abs(down);
  // From the end of what scrolls, the page would take over.
  return (
    node.type === 'range' ||
    node.selectionStart !== node.selectionEnd ||
    canScroll(node, isSideways, isSideways ? right : down)
  );
}

/** Cancels the touches that only the page would scroll by, and gives the way to stop. */
export function holdTouches(window: Window) {
  const { maxTouchPoints, userAgent } = window.navigator;
  // An iPad calls itself a Mac, and an iPhone "like Mac OS X".
  if (!maxTouchPoints || !userAgent.includes('Mac')) return () => {};
  let start: Touch | undefined;

  return listen(
    window,
    {
      touchstart({ touches }) {
        start = touches[0];
      },
      touchmove(event) {
        const [touch, second] = event.touches;
        // Zooming, looking round a zoomed page and moving a selection's handles stay the user's.
        if (!start || !touch || second || Number(window.visualViewport?.scale) > 1) return;
        if (!event.cancelable || window.getSelection()?.type === 'Range') return;
        const [right, down] = [touch.clientX - start.clientX, touch.clientY - start.clientY];
        if (!event.composedPath().some((node) => takes(node as HTMLInputElement, right, down))) event.preventDefault();
      },
      blur({ relatedTarget }) {
        const next = relatedTarget as HTMLElement | null;
        if (next?.matches('.mm-panel :read-write')) next.focus({ preventScroll: true });
      },
    },
    { capture: true, passive: false },
  );
}
