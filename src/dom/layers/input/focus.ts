import { tabbable } from 'tabbable';
import type { ShellSettings } from '../../../core/contract/control.js';
import { COVERED } from '../neighbours.js';

export function focusedIn(document: Document) {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

const holdsFocus = (node: Element) => node.contains((node.getRootNode() as Document | ShadowRoot).activeElement);

export function isFocusLost(document: Document) {
  const focused = focusedIn(document);
  // Browsers take a frame to notice that the focused element can no longer be.
  return !focused || focused === document.body || focused.matches(':disabled') || focused.closest(COVERED) !== null;
}

/** Focuses the first of these that will take it, and tells whether one did. */
export const focusFirst = (candidates: (Element | null | undefined)[]) =>
  candidates.some((node) => {
    if (!node?.isConnected || node.closest(COVERED)) return false;
    (node as HTMLElement).focus({ preventScroll: true });
    return holdsFocus(node);
  });

const tabStops = (panel: HTMLElement) =>
  // With no layout, as in jsdom, everything would count as hidden.
  tabbable(panel, { getShadowRoot: true, displayCheck: panel.getClientRects().length > 0 ? 'full' : 'none' });

/** Moves focus into a panel: to `initialFocus`, or else where `autoFocus` put it, or else to its first control. */
export function enter(panel: HTMLElement, initialFocus: ShellSettings['initialFocus']) {
  const chosen =
    typeof initialFocus === 'string' ? panel.querySelector<HTMLElement>(initialFocus) : initialFocus?.current;
  chosen?.focus();
  // Long text is read from its start, not from the button at its end.
  if (focusedIn(panel.ownerDocument)?.matches('.mm-button')) panel.scrollTop = 0;
  if (holdsFocus(panel)) return;
  const stops = tabStops(panel);
  // With nothing else to stop at, the panel is a stop itself, so that the keyboard can scroll it.
  if (stops.length === 0) panel.tabIndex = 0;
  const first = stops.find((stop) => !stop.matches('.mm-close'));
  const isInView = first && first.getBoundingClientRect().top <= panel.getBoundingClientRect().bottom;
  focusFirst([isInView ? first : null, panel]);
}

/** Takes focus from a guard at one end of a panel to the control at the other end. */
export function wrap(panel: HTMLElement, guard: 'start' | 'end', from: Node | null) {
  const isBackwards = guard === 'start' ? panel.contains(from) : from !== null && !panel.contains(from);
  (tabStops(panel).at(isBackwards ? -1 : 0) ?? panel).focus();
}
