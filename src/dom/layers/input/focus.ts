import type { ShellSettings } from '../../../core/contract/control.js';
import { COVERED } from '../neighbours.js';
import { tabStops } from './tab-stops.js';

export function focusedIn(document: Document) {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

const holdsFocus = (node: Element) => node.contains((node.getRootNode() as Document | ShadowRoot).activeElement);

export function isFocusLost(document: Document) {
  const focused = focusedIn(document);
  // Browsers take a frame to notice that the focused element can no longer be.
  return !focused || focused === document.body || focused.matches(':disabled') || Boolean(focused.closest(COVERED));
}

/** Focuses the first of these that will take it, and tells whether one did. */
export const focusFirst = (candidates: (Element | null | undefined)[], preventScroll = true) =>
  candidates.some((node) => {
    if (!node?.isConnected || node.closest(COVERED)) return false;
    (node as HTMLElement).focus({ preventScroll });
    return holdsFocus(node);
  });

/** Pixels at the bottom of a long dialog that its footer may cover. */
const FOOTER_ROOM = 100;

/** Whether there is more to read before this control. A footer is in view only because it sticks. */
function liesBelowFold(node: Element, box: Element) {
  // What overflows vaul's drawer is the skirt that shows when it is dragged up.
  if (box.scrollHeight <= box.clientHeight + 1 || box.matches('[data-vaul-drawer]')) return false;
  const fold = box.getBoundingClientRect().bottom - FOOTER_ROOM;
  return node.closest('.mm-actions,footer') || node.getBoundingClientRect().top > fold;
}

/**
 * Moves focus into a panel, or a step within one: to `initialFocus`, or else where `autoFocus` put it, or else to its
 * first control.
 */
export function enter(panel: HTMLElement, initialFocus: ShellSettings['initialFocus']) {
  const box = panel.closest('[role$=dialog]') ?? panel;
  const chosen =
    typeof initialFocus === 'string' ? panel.querySelector<HTMLElement>(initialFocus) : initialFocus?.current;
  chosen?.focus();
  const focused = focusedIn(panel.ownerDocument);
  // Long text is read from its start, and a Space that is meant to scroll it must not press the button at its end.
  if (focused !== chosen && focused?.matches('.mm-button') && panel.contains(focused)) {
    box.scrollTop = 0;
    if (liesBelowFold(focused, box)) focusFirst([panel]);
  }
  if (holdsFocus(panel)) return;
  const stops = tabStops(panel);
  // With nothing else to stop at, the panel is a stop itself, so that the keyboard can scroll it.
  if (stops.length === 0) panel.tabIndex = 0;
  const controls = stops.filter((stop) => !stop.matches('.mm-close'));
  focusFirst(controls[0] && liesBelowFold(controls[0], box) ? [panel] : [...controls, panel]);
}

/** Takes focus from a guard at one end of a panel to the control at the other end. */
export function wrap(panel: HTMLElement, guard: 'start' | 'end', from: Node | null) {
  const isBackwards = guard === 'start' ? panel.contains(from) : from && !panel.contains(from);
  const stops = tabStops(panel);
  focusFirst([...(isBackwards ? stops.reverse() : stops), panel], false);
}
