import { KEPT_ALIVE, OPEN_DIALOG, POPUP, PORTAL_ROOT } from './neighbours.js';

/** What lay on the page when a layer came. Popups that come later are not in it, and so stay alive. */
export interface Beneath {
  /** To be made inert, each as a whole. */
  nodes: Set<Element>;
  /** The ancestors of the layer and of what is kept alive: only their children can be made inert. */
  parents: Set<Node>;
}

const isLayer = (node: Element) => node.classList.contains('mm-layer');

function collect(node: Element, beneath: Beneath) {
  if (isLayer(node) || node.matches(KEPT_ALIVE)) return;
  const isParent = beneath.parents.has(node);
  if (!isParent) beneath.nodes.add(node);
  // With `display: contents` there is no box to isolate.
  if (!isParent && getComputedStyle(node).display !== 'contents') return;
  for (const child of [...node.children, ...(node.shadowRoot?.children ?? [])]) collect(child, beneath);
}

/** Looks at the page around a container that is about to receive a layer. */
export function survey(container: Element): Beneath {
  const { body } = container.ownerDocument;
  const beneath: Beneath = { nodes: new Set(), parents: new Set([body]) };
  const kept = [...body.querySelectorAll(KEPT_ALIVE)].filter((node) => !node.closest('.mm-layer'));
  for (let node of [container as Node | null, ...kept.map(({ parentNode }) => parentNode)]) {
    for (; node && !beneath.parents.has(node); node = node.parentNode ?? (node as ShadowRoot).host) {
      beneath.parents.add(node);
    }
  }
  collect(body, beneath);
  for (const portal of kept.flatMap((node) => (node.matches(PORTAL_ROOT) ? [...node.children] : []))) {
    if (portal.querySelector(OPEN_DIALOG)) beneath.nodes.add(portal);
  }
  remember(beneath.nodes);
  return beneath;
}

const covered = new Map<Element, { wasInert: boolean; wasRaised: boolean }>();

const zIndexOf = (node: Element) => Number(getComputedStyle(node).zIndex) || 0;

function remember(nodes: Set<Element>) {
  for (const node of nodes) {
    if (!covered.has(node)) covered.set(node, { wasInert: node.hasAttribute('inert'), wasRaised: zIndexOf(node) > 0 });
  }
}

/**
 * Makes `nodes` inert, frees all others, and gives the z-index at which the layers lie above them.
 *
 * A high z-index would bury other kits' popups, so the page is flattened instead, and layers lie at 0. But a sticky
 * header beside the content must stay above it: it gets 1, and layers 2. Those of `nodes` that are not of the `page`
 * are popups of covered modals, and lie among the layers.
 */
export function cover(nodes: Set<Element>, page: Set<Element>, lowest?: Element) {
  remember(nodes);
  const follows = (node: Element) =>
    lowest && node.isConnected && lowest.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING;
  const level = [...page].some((node) => covered.get(node)?.wasRaised || follows(node)) ? 2 : 0;

  for (const [node, before] of covered) {
    const isCovered = nodes.has(node);
    // Whoever had made it inert may have freed it since.
    before.wasInert &&= node.hasAttribute('inert');
    node.toggleAttribute('inert', isCovered || before.wasInert);
    const zIndex = page.has(node) ? (before.wasRaised ? '1' : '') : `${level}`;
    if (!isCovered) {
      node.removeAttribute('data-mm-covered');
      covered.delete(node);
    } else if (node.getAttribute('data-mm-covered') !== zIndex) node.setAttribute('data-mm-covered', zIndex);
  }
  return level;
}

/** Hears another kit free a covered node, as React Aria does when its dialog closes beneath a layer. */
export function watchInert(onChange: () => void) {
  const observer = new MutationObserver(onChange);
  for (const node of covered.keys()) observer.observe(node, { attributeFilter: ['inert'] });
  return () => observer.disconnect();
}

/** A popup floats, or is an empty wrapper of what floats. */
const takesRoom = (node: Element) =>
  (node as HTMLElement).offsetHeight > 0 && !/absolute|fixed/.test(getComputedStyle(node).position);

/** A popup with no z-index of its own relies on coming last. */
function lift(node: Element, level: number) {
  if (getComputedStyle(node).position === 'static') for (const child of node.children) lift(child, level);
  else if (zIndexOf(node) < level) (node as HTMLElement).style.zIndex = `${level}`;
}

/** Sorts what arrives while a layer is on top. A router's new page joins what is beneath every layer. */
export function watchArrivals(host: HTMLElement, everyBeneath: () => Beneath[], onPageChange: () => void) {
  const { nodes, parents } = everyBeneath().at(-1) as Beneath;
  const homes: (Node | null)[] = [host.parentNode, host.ownerDocument.body];
  const elements = (list: NodeList) => [...list].filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
  const wasPage = (node: Element) =>
    nodes.has(node) && node.firstChild && !node.matches(POPUP) && !node.querySelector(POPUP);

  let popups: Element[] = [];
  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => elements(addedNodes)).filter((node) => node.isConnected);
    const removed = records.flatMap(({ removedNodes }) => elements(removedNodes));
    // Next's App Router puts pages straight into the body, just where popups go.
    const isNavigation = removed.some(wasPage) || added.some(takesRoom);
    const page = added.filter((node) => isNavigation || !homes.includes(node.parentNode));
    for (const node of page) for (const beneath of everyBeneath()) collect(node, beneath);
    if (page.length > 0) onPageChange();

    // A new page may have raised the layers, so the popups from before are looked at again.
    popups = [...popups, ...added].filter(
      (node) => node.isConnected && !nodes.has(node) && !isLayer(node) && !node.matches(KEPT_ALIVE),
    );
    const level = Number(host.style.zIndex);
    if (level > 0) for (const popup of popups) lift(popup, level);
  });
  for (const parent of parents) observer.observe(parent, { childList: true });
  return () => observer.disconnect();
}
