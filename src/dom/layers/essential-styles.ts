import { windowOf } from './listen.js';

/** What must hold with or without styles.css. */
const ESSENTIALS =
  ':where(dialog.mm-layer){all:unset}' +
  '.mm-layer{position:fixed;inset:0;display:grid;grid-template:100%/100%;overflow:clip;pointer-events:auto}' +
  '.mm-layer::backdrop{display:none}' +
  '.mm-layer>*{position:absolute}' +
  '.mm-layer>.mm-backdrop{inset:0}' +
  '.mm-layer>:is(.mm-panel,[role=status]){position:relative}' +
  // Radix switches it off beneath us, and other kits' popups above us would inherit that.
  '[data-mm-held]{pointer-events:auto!important}' +
  '[data-mm-flat]{isolation:auto!important;z-index:auto!important}' +
  '[data-mm-sealed]{isolation:isolate;z-index:0!important}' +
  '[data-mm-low]{z-index:2147483645!important}' +
  '[data-mm-middle]{z-index:2147483646!important}' +
  '[data-mm-high]{z-index:2147483647!important}' +
  // It keeps the wheel from a large page, whose lock comes a frame late.
  '[data-mm-locks]>.mm-backdrop{overflow:hidden;overscroll-behavior:contain}' +
  '[data-mm-locked]{overflow:hidden!important}' +
  ':where([data-plain][data-dim]>.mm-backdrop){background:#0006}' +
  ':where([data-plain]>:is(.mm-panel,[role=status])){place-self:center;box-sizing:border-box;max-width:90%;' +
  'max-height:90%;overflow:auto;padding:1em;border:solid 1px;background:Canvas;color:CanvasText}';

/** Adds CSS to the document or shadow root that holds a node, and gives the function that removes it. */
export function addStyles(node: Element, css: string) {
  const root = node.getRootNode() as Document | ShadowRoot;
  const document = node.ownerDocument;
  if (!root.adoptedStyleSheets) {
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent = css;
    return () => style.remove();
  }
  // Unlike a <style>, a constructed sheet passes a strict Content-Security-Policy.
  const sheet = new (windowOf(node).CSSStyleSheet)();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}

const styledRoots = new WeakSet<Node>();

/** The browsers' names for the font of a page that has chosen none. */
const UNSET_FONT = /^("?Times( New Roman)?"?|serif|-webkit-standard)$/;

/** Makes a layer's element usable on whatever page it is about to join. */
export function styleHost(host: HTMLElement, container: Element) {
  for (const node of [container, container.ownerDocument.body]) {
    if (!styledRoots.has(node.getRootNode())) addStyles(node, ESSENTIALS);
    styledRoots.add(node.getRootNode());
  }
  const style = getComputedStyle(container);
  if (UNSET_FONT.test(style.fontFamily)) host.style.fontFamily = 'system-ui, sans-serif';
  host.toggleAttribute('data-plain', !style.getPropertyValue('--mm-radius'));
}
