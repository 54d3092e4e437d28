import { addStyles } from '../essential-styles.js';
import { all, observe, windowOf } from '../listen.js';
import { holdTouches } from './ios.js';

/** Above this many elements, restyling them all is felt. */
const LARGE_PAGE = 1000;

/** Keeps the page from scrolling, and from moving into the room that its scrollbar leaves. Gives the way to undo it. */
export function lockScroll(document: Document) {
  let held = lock(document);
  // Another kit's lock may be hiding the scrollbar. When that lifts, its room is ours to keep.
  function relock() {
    if (held.hasScrollbar) return;
    held.unlock();
    held = lock(document);
  }
  return all(
    holdTouches(windowOf(document.body)),
    observe(
      [document.documentElement, document.body],
      { attributeFilter: ['style', 'class', 'data-scroll-locked'] },
      relock,
    ),
    () => held.unlock(),
  );
}

function lock({ documentElement: html, body }: Document) {
  const window = windowOf(html);
  const { overflowX, overflowY, paddingLeft, paddingRight, scrollbarGutter } = getComputedStyle(html);
  // The viewport takes the body's overflow unless <html> has its own. Hiding the other one's would break sticky.
  const owner = /auto|scroll|hidden|clip/.test(overflowX + overflowY) ? html : body;
  // Test DOMs have no layout, which looks like a scrollbar as wide as the window.
  const hasScrollbar = html.clientWidth > 0 && html.clientWidth < window.innerWidth;
  // Only a gutter keeps fixed elements in place too, but Chromium restyles every element when one comes or goes.
  const isLarge = hasScrollbar && body.getElementsByTagName('*')[LARGE_PAGE];
  const whenUnfelt = (work: () => void) => (isLarge ? window.requestAnimationFrame(() => setTimeout(work)) : work());
  let isWanted = true;
  let removeGutter: (() => void) | undefined;
  let removePadding: (() => void) | undefined;

  function replaceScrollbar() {
    if (!isWanted) return;
    const before = hasScrollbar && html.getBoundingClientRect();
    owner.toggleAttribute('data-mm-locked', true);
    if (!before) return;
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
    owner.toggleAttribute('data-mm-locked', false);
    removePadding?.();
    // The scrollbar takes the gutter's place, so nothing is laid out again.
    if (removeGutter) whenUnfelt(removeGutter);
  }

  if (scrollbarGutter === 'auto') whenUnfelt(replaceScrollbar);
  else replaceScrollbar();
  return { hasScrollbar, unlock };
}
