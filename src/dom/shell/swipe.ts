import type { ShellSettings } from '../../core/contract/control.js';
import { all, listen } from '../layers/listen.js';
import { canScroll } from '../layers/scroll/room.js';

/** Pixels of travel before a press counts as a drag. */
const SLOP = 4;
/** Pixels a millisecond at which a short drag still dismisses. */
const FLICK = 0.5;
/** Milliseconds of rest after which a release is no flick. */
const REST = 100;

const OWN_GESTURES = 'input,textarea,select,[contenteditable],[role=slider],[draggable=true]';
/** These do not scroll with the content, so they drag the panel wherever that stands. */
const GRIPS = '.mm-handle,[data-mm-stuck=top]';

/** Lets the user drag a panel towards its edge of the screen, or downwards if it has none. */
export function swipeToDismiss(panel: HTMLElement, position: ShellSettings['position'], dismiss: () => void) {
  const isSideways = position === 'left' || position === 'right';
  const sign = position === 'left' || position === 'top' ? -1 : 1;
  let drag: { start: PointerEvent; isTaken?: boolean; distance: number; speed: number; time: number } | undefined;
  let backdrop: HTMLElement | null | undefined;

  /** Whether the content under the finger has yet to scroll in this direction, or handles touch itself. */
  function isContentsTurn(node: Element): boolean {
    if (node.matches(GRIPS)) return false;
    if (canScroll(node, isSideways, sign)) return true;
    return (
      node !== panel && (getComputedStyle(node).touchAction === 'none' || isContentsTurn(node.parentElement ?? panel))
    );
  }

  const size = () => (isSideways ? panel.offsetWidth : panel.offsetHeight);

  /** With no distance, the panel and the backdrop go back to rest. */
  function moveTo(distance?: number) {
    const offset = `${(distance ?? 0) * sign}px`;
    // The exit starts where the finger left off.
    if (panel.dataset.state !== 'closing')
      panel.style.translate = distance ? (isSideways ? offset : `0 ${offset}`) : '';
    backdrop?.style.setProperty('--_dragged', `${(distance ?? 0) / size() || 0}`);
    for (const part of [panel, backdrop]) part?.toggleAttribute('data-swiping', distance !== undefined);
  }

  function release({ type, timeStamp, pointerId }: PointerEvent) {
    if (drag?.start.pointerId !== pointerId) return;
    const { isTaken, distance, speed, time } = drag;
    drag = undefined;
    if (!isTaken) return;
    const isFar = distance > size() / 3;
    const isFlick = speed > FLICK && timeStamp - time < REST && distance > SLOP * 5;
    if (type === 'pointerup' && (isFar || isFlick)) dismiss();
    // By the next frame the machine has decided.
    requestAnimationFrame(() => moveTo());
  }

  const stop = listen(
    panel,
    {
      pointerdown(start) {
        if (!start.isPrimary) return;
        // In a flow, the backdrop that shows is not the panel's own.
        backdrop = (panel.getRootNode() as ParentNode).querySelector<HTMLElement>('[data-dim]>.mm-backdrop');
        const target = start.target as Element;
        // A mouse selects text and drags scrollbars, so it gets only the handle, the heading and the bare panel.
        const isBare = target === panel && start.offsetX >= 0 && start.offsetX < panel.clientWidth;
        const isFree =
          start.pointerType === 'mouse' ? isBare || target.matches(`h1,h2,h3,${GRIPS}`) : !target.closest(OWN_GESTURES);
        drag = isFree && start.button === 0 ? { start, distance: 0, speed: 0, time: start.timeStamp } : undefined;
      },
      pointermove(event) {
        if (drag?.start.pointerId !== event.pointerId) return;
        const [x, y] = [event.clientX - drag.start.clientX, event.clientY - drag.start.clientY];
        const [along, across] = isSideways ? [x * sign, y] : [y * sign, x];
        if (!drag.isTaken) {
          if (Math.hypot(x, y) < SLOP) return;
          if (!event.buttons || along < Math.abs(across) || isContentsTurn(drag.start.target as Element)) {
            drag = undefined;
            return;
          }
          panel.setPointerCapture(event.pointerId);
        }
        const speed = (along - drag.distance) / (event.timeStamp - drag.time || 1);
        drag = { ...drag, isTaken: true, distance: along, speed, time: event.timeStamp };
        moveTo(Math.max(along, 0));
      },
      // Or else the browser would take the touch for a scroll, and cancel the pointer.
      touchmove: (event) => drag?.isTaken && event.cancelable && event.preventDefault(),
      pointerup: release,
      pointercancel: release,
    },
    { passive: false },
  );
  return all(stop, moveTo);
}
