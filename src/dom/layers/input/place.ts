import { focusFirst } from './focus.js';

/** What stood around an opener on the page, nearest first. */
export const places = new WeakMap<Element, (Element | null)[]>();

export function notePlace(opener: Element) {
  const around: (Element | null)[] = [];
  for (let node = opener; node.parentElement?.matches('body *'); node = node.parentElement) {
    around.push(node.nextElementSibling, node.previousElementSibling, node.parentElement);
  }
  places.set(opener, around);
}

function focusAnyway(node: Element | null) {
  if (focusFirst([node])) return true;
  if (!node || node.matches('[tabindex]')) return false;
  const undo = () => node.removeAttribute('tabindex');
  node.setAttribute('tabindex', '-1');
  node.addEventListener('blur', undo, { once: true });
  return focusFirst([node]) || undo();
}

/**
 * Focuses what holds a disabled opener, or else what stood beside one that is gone, such as the next row. Tab and a
 * screen reader go on from there, and a second Enter does not press that row's button.
 */
export const focusWhereItStood = (opener: Element) =>
  places.get(opener)?.some((node) => (!opener.isConnected || node?.contains(opener)) && focusAnyway(node));
