import { addStyles } from '../essential-styles.js';
import { all, windowOf } from '../listen.js';
import { holdTouches } from './ios.js';

/** Above this many elements, restyling them all is felt. */
const LARGE_PAGE = 1000;

/** Keeps the page from scrolling, and from moving into the room that its scrollbar leaves. Gives the way to undo it. */
export function lockScroll(document: Document) {
  let held = lock(document);
  // Another kit's lock may be hiding the scrollbar. When that lifts, its room is ours to keep.
  const observer = new MutationObserver(() => {
    if (held.keepsRoom) return;
    held.unlock();
    held = lock(document);
  });
  for (const root of [document.documentElement, document.body]) {
    observer.observe(root, { attributeFilter: ['style', 'class', 'data-scroll-locked'] });
  }
  return all(
    holdTouches(windowOf(document.body)),
    () => observer.disconnect(),
    () => held.unlock(),
  );
}

function lock({ documentElement: html, body }: Document) {
  const window = windowOf(html);
  const { overflowX, overflowY, paddingLeft, paddingRight, scrollbarGutter } = getComputedStyle(html);
  // The viewport takes the body's overflow unless <html> has its own. Hiding the other one's would break sticky.
  const owner = /auto|scroll|hidden|clip/.test(overflowX + overflowY) ? html : body;
  const hide = (isHidden: boolean) => void owner.toggleAttribute('data-mm-locked', isHidden);
  // Test DOMs have no layout, which looks like a scrollbar as wide as the window.
  const keepsRoom = html.clientWidth > 0 && html.clientWidth < window.innerWidth;
  if (!keepsRoom) {
    hide(true);
    return { keepsRoom, unlock: () => hide(false) };
  }

  // Only a gutter keeps fixed elements in place too, but Chromium restyles every element when one comes or goes.
  const isLarge = body.getElementsByTagName('*').item(LARGE_PAGE) !== null;
  const afterPaint = (work: () => void) => window.requestAnimationFrame(() => setTimeout(work));
  let isWanted = true;
  let removeGutter = () => {};
  let removePadding = () => {};

  function replaceScrollbar() {
    if (!isWanted) return;
    const before = html.getBoundingClientRect();
    hide(true);
    removeGutter = addStyles(html, 'html{scrollbar-gutter:stable}');
    const after = html.getBoundingClientRect();
    if (after.width <= before.width) return;
    // WebKit keeps no gutter for a styled scrollbar.
    removePadding = addStyles(
      html,
      `html{padding-left:calc(${paddingLeft} + ${before.left - after.left}px)!important;` +
        `padding-right:calc(${paddingRight} + ${after.right - before.right}px)!important}`,
    );
  }

  function unlock() {
    isWanted = false;
    hide(false);
    removePadding();
    // The scrollbar takes the gutter's place, so nothing is laid out again.
    if (isLarge) afterPaint(removeGutter);
    else removeGutter();
  }

  if (isLarge && scrollbarGutter === 'auto') afterPaint(replaceScrollbar);
  else replaceScrollbar();
  return { keepsRoom, unlock };
}
