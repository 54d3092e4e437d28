// Tells the page, which a layer covers, from the popups that its content opens.
import { windowOf } from './listen.js';
import { LIVE, POPUP, PORTAL_ROOT } from './neighbours.js';

/** What lay on the page when a layer came. Popups that come or show later are not in it, and so stay alive. */
export interface Beneath {
  /** Those of the roots that are covered. */
  nodes: Set<Element>;
  /** Those of them that float out of sight, as a skip link or a waiting widget does. A change of style frees them. */
  veiled: Element[];
  /** Where popups are put. */
  homes: ParentNode[];
  /** The homes and their ancestors. Their other children are the roots: each is of the page, or a popup. */
  parents: Set<ParentNode>;
}

/** A node and its ancestors within the body, through shadow roots. */
export function pathOf(node: ParentNode | null | undefined): ParentNode[] {
  if (!node || node === node.ownerDocument?.documentElement) return [];
  // A link has a `host` too.
  return [node, ...pathOf('matches' in node ? node.parentNode : (node as ShadowRoot).host)];
}

/** The bit of `compareDocumentPosition` for a node that comes later. */
const FOLLOWING = 4;

export const precedes = (node: Element, other: Element) => (node.compareDocumentPosition(other) & FOLLOWING) > 0;

export const rootsOf = ({ parents }: Beneath) =>
  [...parents]
    .flatMap(({ children }) => [...children])
    .filter((node) => !parents.has(node) && !node.matches('.mm-layer,script,style'));

function shows(node: Element): boolean {
  const { display, visibility } = getComputedStyle(node);
  if (display === 'none' || visibility === 'hidden') return false;
  const { width, height } = node.getBoundingClientRect();
  return width * height > 0 || [...node.children, ...(node.shadowRoot?.children ?? [])].some(shows);
}

const floats = (node: Element) => /absolute|fixed/.test(getComputedStyle(node).position);

function isVeiled(node: Element) {
  if (!floats(node)) return false;
  const { left, top, right, bottom, width, height } = node.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(node);
  const { opacity, overflow } = getComputedStyle(node);
  const isCollapsed = width * height === 0 && overflow !== 'visible';
  return opacity === '0' || isCollapsed || right < 0 || bottom < 0 || left > innerWidth || top > innerHeight;
}

/** Looks at the page around a container that is about to receive a layer. */
export function survey(container: Element): Beneath {
  const { body, documentElement } = container.ownerDocument;
  const homes: ParentNode[] = [container, body, ...[...body.children].filter((node) => node.matches(PORTAL_ROOT))];
  const beneath: Beneath = { nodes: new Set(), veiled: [], homes, parents: new Set(homes.flatMap(pathOf)) };
  // Test DOMs have no layout, so there nothing would seem to show.
  const hasLayout = documentElement.clientWidth > 0;
  for (const root of rootsOf(beneath)) {
    // A captcha or an empty portal root lies hidden until it is needed.
    const mayWait = hasLayout && isAtHome(root, beneath);
    if (!mayWait || shows(root)) beneath.nodes.add(root);
    if (mayWait && isVeiled(root)) beneath.veiled.push(root);
  }
  return beneath;
}

const isAtHome = (node: Element, { homes }: Beneath) => homes.includes(node.parentNode as ParentNode);

/** A popup floats, or is an empty wrapper of what floats. */
const looksLikePage = (node: Element) =>
  ((node as HTMLElement).offsetHeight > 0 && !floats(node)) || (holds(node, 'main') && !holds(node, POPUP));

export const holds = (node: Element, selector: string) => node.matches(selector) || node.querySelector(selector);

export const elements = (list: Iterable<Node>) => [...list].filter((node): node is Element => 'matches' in node);

/** Hears of popups, toasts and pages that come while a layer is on top. A new page joins what is beneath every layer. */
export function watchArrivals(beneath: Beneath, layers: { beneath: Beneath }[], onChange: () => void) {
  const { nodes, veiled, parents } = beneath;
  const free = () => rootsOf(beneath).filter((root) => !nodes.has(root));
  const wasPage = (node: Element) => nodes.has(node) && node.firstChild && !holds(node, `${POPUP},${LIVE}`);

  function matters({ target, addedNodes, attributeName }: MutationRecord) {
    if (parents.has(target as ParentNode)) return true;
    const home = (target as Element).closest?.('.mm-layer,[data-mm-covered][aria-hidden]');
    if (!home) return true;
    return (
      !home.matches('.mm-layer') && (attributeName === 'open' || elements(addedNodes).some((node) => holds(node, LIVE)))
    );
  }

  const observer = new MutationObserver((records) => {
    const woken = veiled.filter(
      (root) => records.some(({ target, attributeName }) => attributeName && target === root) && nodes.delete(root),
    );
    if (woken.length === 0 && !records.some(matters)) return;
    const roots = free();
    const added = records.flatMap(({ addedNodes }) => elements(addedNodes)).filter((node) => roots.includes(node));
    // Next's App Router puts pages straight into the body, just where popups go.
    const isNavigation =
      records.some(({ removedNodes }) => elements(removedNodes).some(wasPage)) || added.some(looksLikePage);
    for (const root of roots) {
      const isPage = (isNavigation && added.includes(root)) || !isAtHome(root, beneath) || looksLikePage(root);
      if (isPage) for (const layer of layers) layer.beneath.nodes.add(root);
    }
    watchPopups();
    onChange();
  });
  // A popup may be shown, or given its position, only later.
  function watchPopups() {
    for (const root of [...free(), ...veiled]) {
      observer.observe(root, { subtree: true, attributeFilter: ['style', 'class', 'hidden'] });
    }
  }
  for (const parent of parents) observer.observe(parent, { subtree: true, childList: true, attributeFilter: ['open'] });
  watchPopups();
  return () => observer.disconnect();
}
