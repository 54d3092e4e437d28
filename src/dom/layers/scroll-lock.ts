import { addStyles } from './essential-styles.js';
import { all, windowOf } from './listen.js';

function mark(node: Element, attribute: string) {
  node.setAttribute(attribute, '');
  return () => node.removeAttribute(attribute);
}

/** Keeps the page from scrolling, and from moving into the room that its scrollbar leaves. Gives the way to undo it. */
export function lockScroll(document: Document) {
  const roots = [document.documentElement, document.body];
  let held = lock(document);
  // Another kit's lock may be hiding the scrollbar. When that lifts, its room is ours to keep.
  const observer = new MutationObserver(() => {
    if (held.keepsRoom) return;
    held.unlock();
    held = lock(document);
  });
  for (const root of roots) observer.observe(root, { attributeFilter: ['style', 'class', 'data-scroll-locked'] });
  return () => {
    observer.disconnect();
    held.unlock();
  };
}

function lock({ documentElement: html, body }: Document) {
  const { overflowX, overflowY, paddingLeft, paddingRight } = getComputedStyle(html);
  // The viewport takes the body's overflow unless <html> has its own. Hiding the other one's would break sticky.
  const owner = /auto|scroll|hidden|clip/.test(overflowX + overflowY) ? html : body;
  // Test DOMs have no layout, which looks like a scrollbar as wide as the window.
  const hasScrollbar = html.clientWidth > 0 && html.clientWidth < windowOf(html).innerWidth;
  if (!hasScrollbar) return { keepsRoom: false, unlock: mark(owner, 'data-mm-locked') };

  const before = html.getBoundingClientRect();
  const unlock = all(mark(owner, 'data-mm-locked'), mark(html, 'data-mm-gutter'));
  const after = html.getBoundingClientRect();
  if (after.width <= before.width) return { keepsRoom: true, unlock };

  // WebKit keeps no gutter for a styled scrollbar.
  const padding =
    `html{padding-left:calc(${paddingLeft} + ${before.left - after.left}px)!important;` +
    `padding-right:calc(${paddingRight} + ${after.right - before.right}px)!important}`;
  return { keepsRoom: true, unlock: all(unlock, addStyles(html, padding)) };
}
