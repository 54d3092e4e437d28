import { all, CAPTURE, listen, windowOf } from '../listen.js';
import { isInPopup, OPEN_DIALOG, PREVENTS_EVERY_ESCAPE } from '../neighbours.js';
import { coversRadix, spareRadix } from '../radix.js';
import { focusedIn } from './focus.js';

/** Safari ends a composition before its keydown, and leaves only the key code to tell. */
export const isComposing = (event: KeyboardEvent) => event.isComposing || event.keyCode === 229;

const tooltipsIn = (document: Document) =>
  [...document.querySelectorAll('[role=tooltip]')].filter((node) => node.checkVisibility?.() !== false);

/** The state of a layer's content and of the popups that follow it, but for focus rings and text, such as a clock's. */
function pictureOf(host: Element) {
  const document = host.ownerDocument;
  const parts = [...tooltipsIn(document), ...host.querySelectorAll('.mm-panel>*')];
  for (let part = host.nextElementSibling; part; part = part.nextElementSibling) parts.push(part);
  const markup = parts.map(({ outerHTML }) => outerHTML).join();
  return markup.replace(/>[^<]*| [\w-]*focus[\w-]*(="\w*")?/gi, '') + (focusedIn(document) as HTMLInputElement)?.value;
}

interface Press {
  event: Event;
  dismiss(): void;
  before: string;
  /** A tooltip or a drag may be about to end. */
  hasRival: boolean;
  /** Its default was prevented before it reached the content. */
  wasPrevented?: boolean;
  /** Set while it is on its way from the content to the window. */
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Hears an Escape that nothing else has a use for. `claim` gives what it should do, and is asked before any handler
 * has run: by the time that the event has bubbled, a popup or modal above has closed, and looks as if never there.
 *
 * Content keeps the key by preventing its default. On the document that proves nothing: a page's shortcut prevents
 * every Escape, while a tooltip or a drag may end on one and prevent none. There, what has changed decides.
 */
export function onEscape(host: HTMLElement, claim: () => (() => void) | undefined) {
  const document = host.ownerDocument;
  let press: Press | undefined;
  let isPointerDown = false;

  function consider(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    if (isComposing(event) || isInPopup(host, focusedIn(document))) return spareRadix(event, document);
    const dismiss = claim();
    const hasRival = isPointerDown || tooltipsIn(document).length > 0;
    // A key held down must not run through the whole stack.
    press = dismiss && { event, dismiss: () => event.repeat || dismiss(), before: pictureOf(host), hasRival };
    // Radix would take it at the document, unless it is already taken.
    if (coversRadix(document)) event.preventDefault();
  }

  function beforeContent(event: Event) {
    if (press?.event === event) press.wasPrevented = event.defaultPrevented;
  }

  function afterContent(event: Event) {
    if (press?.event !== event) return;
    const { dismiss, before, wasPrevented } = press;
    if (event.defaultPrevented && !wasPrevented && !(event.target as Element).closest(PREVENTS_EVERY_ESCAPE)) return;
    // By then every listener has run, and React has rendered what they did.
    press.timer = setTimeout(() => pictureOf(host) === before && dismiss());
    // Other kits' covered dialogs listen as it bubbles to the document.
    if (!document.querySelector(`[data-mm-covered] ${OPEN_DIALOG}`)) return;
    take(event);
    event.stopPropagation();
  }

  function take(event: Event) {
    if (press?.event !== event || !press.timer) return;
    const isInDoubt = event.defaultPrevented || press.hasRival;
    // Or else a native dialog would close, and Safari would leave full screen.
    event.preventDefault();
    if (isInDoubt) return;
    clearTimeout(press.timer);
    press.dismiss();
  }

  function notePointer({ buttons }: PointerEvent) {
    isPointerDown = buttons > 0;
  }

  return all(
    listen(windowOf(host), { keydown: consider, pointermove: notePointer, pointerup: notePointer }, CAPTURE),
    listen(document.documentElement, { keydown: beforeContent }, CAPTURE),
    listen(document.documentElement, { keydown: afterContent }),
    listen(windowOf(host), { keydown: take }),
  );
}
