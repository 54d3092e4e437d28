// The page is hidden from screen readers and lies under the backdrop, but is not restyled: `inert`, or a new stacking
// context, makes a browser go through every element in it. What must show above the layers is raised instead.
import { type Beneath, elements, pathOf, precedes, rootsOf } from './beneath.js';
import type { Marks } from './marks.js';
import { FOCUS_TAKER, findAll, KEPT_ALIVE, LIVE } from './neighbours.js';
import { toasterOf } from './toasts.js';

/** A layer, as the page needs to know it. */
interface Covering {
  host: HTMLElement;
  beneath: Beneath;
  openers: Element[];
}

/** Roots that have been above a layer. Covered by a later one, they still lie above the earlier. */
const popups = new Set<Element>();
/** Parts of the page that focus or the pointer has reached all the same. They are worth the cost of `inert`. */
export const sealed = new Set<Element>();
/** The ancestors of what is spared. They are covered, but only their other children can be marked so. */
export const split = new Set<Element>();

const within = (roots: Element[], selector: string) =>
  roots.flatMap((root) => [...(root.matches(selector) ? [root] : []), ...findAll(root, selector)]);

/** The outermost elements that a z-index can raise. */
function boxesOf(node: Element): Element[] {
  const { position, display } = getComputedStyle(node);
  if (position && position !== 'static' && display !== 'contents') return [node];
  return display === 'none' ? [] : [...node.children].flatMap(boxesOf);
}

/** Finds what stays usable on a covered page, and what is only still heard. */
function spare(roots: Element[], top: Element): [usable: Element[], heard: Element[]] {
  const usable: Element[] = [];
  const heard: Element[] = [];
  for (const node of within(roots, `${KEPT_ALIVE},${LIVE},dialog[open]`)) {
    if (node.matches(KEPT_ALIVE)) usable.push(node);
    // A native modal that has opened since lies above any layer that is not one too.
    else if (node.matches('dialog')) top.matches('div') && node.matches(':modal') && usable.push(node);
    else if (!node.parentElement?.closest('a,button')) {
      const toaster = toasterOf(node);
      (toaster ? usable : heard).push(toaster ?? node);
    }
  }
  return [usable, heard];
}

/** Searches the page, and gives the marks that cover it. With no layer there are none. */
export function cover(layers: Covering[]): Marks {
  const last = layers.at(-1);
  split.clear();
  if (!last) {
    popups.clear();
    sealed.clear();
    return {};
  }
  const { beneath, host: top } = last;
  const hosts = layers.map(({ host }) => host);
  const roots = rootsOf(beneath);
  const page = roots.filter((root) => beneath.nodes.has(root));
  const free = roots.filter((root) => !beneath.nodes.has(root));
  for (const root of free) popups.add(root);

  const [usable, heard] = spare(page, top);
  const ancestors = (nodes: Element[]) =>
    nodes.flatMap((node) => pathOf(node.parentNode)).filter((node) => !beneath.parents.has(node)) as Element[];
  const spared = new Set([...usable, ...heard]);
  for (const node of ancestors([...spared])) split.add(node);
  // In Firefox, Orca says nothing of a field that takes focus while the whole root around the opener is taken from it.
  const aroundOpener = pathOf(layers[0]?.openers[0]?.parentNode);
  const openerRoot = page.find((root) => aroundOpener.includes(root) && !root.matches(FOCUS_TAKER));
  if (openerRoot && /X11.*Firefox/.test(navigator.userAgent)) split.add(openerRoot);
  const piecesOf = (node: Element): Element[] =>
    spared.has(node) ? [] : split.has(node) ? [...node.children].flatMap(piecesOf) : [node];
  const isApart = (node: Element) => !usable.some((other) => other.contains(node) || node.contains(other));
  const regions = heard.filter(isApart);
  const hidden = [...page.flatMap(piecesOf), ...within(regions, 'a,button,input,select,textarea')];
  const covered = [...hosts.slice(0, -1), ...hidden, ...regions];

  const precedesTop = (node: Element) => precedes(node, top);
  const toasts = usable.flatMap(boxesOf);
  const above = free.flatMap(boxesOf);
  const level = [
    ...hosts,
    ...elements(pathOf(top.parentNode).slice(0, -1)),
    ...page.filter((root) => popups.has(root) && precedesTop(root)).flatMap(boxesOf),
  ];
  // The later of two equals wins, so the layers can have the very highest z-index unless something earlier must beat it.
  const makesRoom = toasts.length > 0 || above.some(precedesTop);
  const shut = covered.filter((node) => sealed.has(node));
  return {
    'data-mm-held': [top.ownerDocument.body],
    'data-mm-covered': covered,
    'aria-hidden': hidden,
    inert: [...shut, ...within(page, FOCUS_TAKER).filter(isApart)],
    'data-mm-sealed': shut,
    'data-mm-flat': ancestors(toasts),
    'data-mm-low': level,
    'data-mm-middle': above,
    'data-mm-high': makesRoom ? toasts : [...level, ...above],
  };
}
