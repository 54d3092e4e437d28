import { all, CAPTURE, listen, windowOf } from '../listen.js';
import { findAll, isInPopup, OPEN_DIALOG, PREVENTS_EVERY_ESCAPE } from '../neighbours.js';
import { coversRadix, spareRadix } from '../radix.js';
import { focusedIn } from './focus.js';

/** Safari ends a composition before its keydown, and leaves only the key code to tell. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;

const tooltipsIn = (document: Document) =>
  findAll(document, '[role=tooltip]').filter((node) => node.checkVisibility?.() !== false);

/** Whether a drag or a tooltip may be about to end. */
export const hasRival = (document: Document) => document.body.matches(':active') || tooltipsIn(document).length > 0;

/** The state of a layer's content and of the popups that follow it, but for focus rings and text, such as a clock's. */
export function pictureOf(host: Element, content = '.mm-panel>*') {
  const document = host.ownerDocument;
  const parts = [...tooltipsIn(document), ...host.querySelectorAll(content)];
  for (let part = host.nextElementSibling; part; part = part.nextElementSibling) parts.push(part);
  const markup = parts.map(({ outerHTML }) => outerHTML).join();
  return markup.replace(/>[^<]*| [\w-]*focus[\w-]*(="\w*")?/gi, '') + (focusedIn(document) as HTMLInputElement)?.value;
}

/** A picture without its numbers, which an animation may change in every frame. */
const shapeOf = (picture: string) => picture.replace(/[\d.-]/g, '');

/**
 * Hears an Escape that nothing else has a use for. `claim` gives what it should do, and is asked before any handler
 * has run: by the time that the event has bubbled, a popup or modal above has closed, and looks as if never there.
 *
 * Content keeps the key by preventing its default. Around a layer that proves nothing: a page's shortcut prevents
 * every Escape, while a tooltip or a drag may end on one and prevent none. There, what has changed decides.
 */
export function onEscape(host: HTMLElement, claim: () => (() => void) | undefined) {
  const document = host.ownerDocument;
  // Of the key that is being dispatched. Each stage hands it on to the next, or lets it go.
  let dismiss: (() => void) | undefined;
  let before: string;
  let isContested: boolean;
  /** If it is prevented, that is not the content's doing. */
  let blamesPage: boolean;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function consider(event: KeyboardEvent) {
    dismiss = timer = undefined;
    if (event.key !== 'Escape') return;
    if (isComposing(event) || isInPopup(host, focusedIn(document))) return spareRadix(event, document);
    dismiss = claim();
    // A key held down must not run through the whole stack.
    if (event.repeat) dismiss &&= () => {};
    before = pictureOf(host);
    isContested = hasRival(document);
    // Radix would take it at the document, unless it is already taken.
    if (coversRadix(document)) event.preventDefault();
  }

  function beforeContent(event: Event) {
    blamesPage = event.defaultPrevented;
  }

  function leaveLayer(event: Event) {
    blamesPage ||= !event.defaultPrevented;
  }

  function afterContent(event: Event) {
    const isKept = event.defaultPrevented && !blamesPage && !(event.target as Element).closest(PREVENTS_EVERY_ESCAPE);
    if (!dismiss || isKept) return;
    // By then every listener has run, and React has rendered what they did. A frame may have moved a progress bar too.
    timer = setTimeout((claimed: () => void) => shapeOf(pictureOf(host)) === shapeOf(before) && claimed(), 0, dismiss);
    // Other kits' covered dialogs listen as it bubbles to the document.
    if (!document.querySelector(`[data-mm-covered] ${OPEN_DIALOG}`)) return;
    take(event);
    event.stopPropagation();
  }

  function take(event: Event) {
    if (!timer) return;
    const isInDoubt = event.defaultPrevented || isContested;
    // Or else a native dialog would close, and Safari would leave full screen.
    event.preventDefault();
    if (!isInDoubt || pictureOf(host) !== before) clearTimeout(timer);
    if (!isInDoubt) dismiss?.();
  }

  return all(
    listen(windowOf(host), { keydown: consider }, CAPTURE),
    listen(document.body, { keydown: beforeContent }, CAPTURE),
    listen(host, { keydown: leaveLayer }),
    listen(document.documentElement, { keydown: afterContent }),
    listen(windowOf(host), { keydown: take }),
  );
}
