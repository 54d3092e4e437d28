import { pathOf, precedes } from './beneath.js';
import { sealed, split } from './cover.js';
import { CAPTURE, listen, windowOf } from './listen.js';

/** The covered part of the page that a node is in. */
function pieceOf(path: EventTarget[]) {
  for (const node of path as Element[]) {
    if (node.matches?.('dialog') && node.matches(':modal')) return;
    if (node.matches?.('[data-mm-covered]')) return node;
  }
  return split.has(path[0] as Element) ? (path[0] as Element) : undefined;
}

/**
 * Turns back what reaches the covered page: Tab from the browser's own controls, another kit's focus trap, an access
 * key, a press on something that shows through. `onSealed` must cover the page anew.
 */
export function guard(top: HTMLElement, takeFocus: () => void, onSealed: () => void) {
  const focusedBefore = new Set<Element>();

  function stop(event: Event) {
    // A script may still click a download link or a file input.
    const piece = event.isTrusted ? pieceOf(event.composedPath()) : undefined;
    if (!piece) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    return piece;
  }

  function seal(piece: Element | undefined) {
    if (piece && sealed.size < sealed.add(piece).size) onSealed();
  }

  function focus(event: FocusEvent) {
    const piece = stop(event);
    if (!piece) return;
    // Once is a menu that gives focus back to its button. Twice is a trap, which would fight for ever.
    if (focusedBefore.has(piece)) seal(piece);
    focusedBefore.add(piece);
    const from = event.relatedTarget as HTMLElement | null;
    (event.target as HTMLElement).blur();
    // Tab from a toast in the page leads on into the modal.
    if (from && !precedes(from, top)) from.focus({ preventScroll: true });
    else takeFocus();
  }

  // A field must not be validated for a loss of focus that is about to be undone.
  function blur(event: FocusEvent) {
    if (pieceOf(pathOf(event.relatedTarget as Element | null))) event.stopImmediatePropagation();
  }

  // Only Select All starts a selection on the body.
  function selectstart(event: Event) {
    if (event.target !== top.ownerDocument.body) return;
    event.preventDefault();
    top.ownerDocument.getSelection()?.selectAllChildren(top);
  }

  const pointerover = (event: Event) => seal(stop(event));
  return listen(
    windowOf(top),
    {
      pointerdown: stop,
      mousedown: stop,
      click: stop,
      beforeinput: stop,
      focus,
      blur,
      focusout: blur,
      pointerover,
      selectstart,
    },
    CAPTURE,
  );
}
