import { holds } from './beneath.js';
import { LIVE } from './neighbours.js';

const isFixed = (node: Element) => getComputedStyle(node).position === 'fixed';

const textIn = (node: Element) => node.textContent.length;

const PAGE_PART = 'main,nav,form,[aria-modal=true]';

/** Tells a box of toasts from a fixed header or a whole app that has a live region somewhere in it. */
function isToaster(box: Element) {
  if (box.matches('header') || holds(box, PAGE_PART)) return false;
  const spoken = [...box.querySelectorAll(LIVE)].reduce((sum, region) => sum + textIn(region), 0);
  return /toast|snackbar/i.test(box.className) || spoken * 3 > textIn(box);
}

/** What floats above the page to show a live region as a toast, if it is one. */
export function toasterOf(region: Element) {
  if (isFixed(region) || [...region.children].some(isFixed)) return region;
  let box = region.parentElement;
  while (box && !isFixed(box)) box = box.parentElement;
  return box && isToaster(box) ? box : undefined;
}
