// A gesture belongs to the scene in which it began: to the modal that was in front, or to the page. When the scene
// changes, the rest of the gesture is dropped. Nothing is locked for a time, so new input may follow at once.
import { all, CAPTURE, listen } from '../listen.js';

/** Counts the changes. */
let scene = 0;
/** The ids of what is on screen, in the order of arrival. */
const shown: string[] = [];

/** Ends the gestures under way, unless this modal is behind another, as a step that is playing its exit is. */
export function changeScene(id: string) {
  if (shown.at(-1) === id) scene++;
}

/** Notes a modal's arrival, and gives the function that notes its departure. */
export function enterScene(id: string) {
  shown.push(id);
  scene++;
  return () => {
    changeScene(id);
    shown.splice(shown.indexOf(id), 1);
  };
}

/** Where and when a key or a pointer went down. */
interface Start {
  scene: number;
  target?: EventTarget | null;
}

/** What a press has begun, it may finish on the same element. */
const hasStrayed = (start: Start | undefined, event: Event) =>
  start && start.scene !== scene && start.target !== event.target;

const copyOf = (event: Event) => new (event.constructor as typeof Event)(event.type, event);

function drop(event: Event) {
  const { body } = (event.currentTarget as Window).document;
  const isRelease = event.type.endsWith('up');
  if (isRelease && event.target === body) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // Shortcuts and drags keep track on the document of what is held down, and would take it to be held for ever.
  if (isRelease) body.dispatchEvent(copyOf(event));
}

function watchKeys(window: Window) {
  const held = new Map<string, Start>();

  function onKey(event: KeyboardEvent) {
    const { type, repeat, target } = event;
    const key = event.code || event.key;
    if (type === 'keydown' && !repeat) held.set(key, { scene, target });
    // It went down before we listened, as it does when the lazy entry loads.
    else if (repeat && shown[0] && !held.has(key)) held.set(key, { scene: 0 });
    const start = held.get(key);
    if (type === 'keyup') held.delete(key);
    // A repeat is a new press, which not even the same element may have.
    if (hasStrayed(start && repeat ? { scene: start.scene } : start, event)) drop(event);
  }

  return listen(window, { keydown: onKey, keypress: onKey, keyup: onKey }, CAPTURE);
}

/** The most pixels between the two halves of a double click or tap. */
const DOUBLE_SLOP = 24;
/** The most milliseconds between the two touches of a double tap. */
const DOUBLE_TAP = 300;

function watchClicks(window: Window) {
  /** The latest press, until its click. */
  let press: Start | undefined;
  /** The scene of the first click of a double or triple one. */
  let series = 0;
  let lastDown: PointerEvent | undefined;
  let isHeldBack = false;

  function pointerdown(event: PointerEvent) {
    press = { scene, target: event.target };
    isHeldBack = false;
    if (!event.isTrusted) return;
    const last = lastDown;
    lastDown = event;
    if (!last || series === scene || Math.hypot(event.x - last.x, event.y - last.y) > DOUBLE_SLOP) return;
    if (event.pointerType === 'mouse') {
      // Menus open and dialogs close on this event, but only the `mousedown` that follows at once has a click count.
      isHeldBack = true;
      event.stopImmediatePropagation();
    }
    // Not every browser counts taps.
    else if (event.timeStamp - last.timeStamp < DOUBLE_TAP) press = { scene: series };
  }

  function onMouse(event: MouseEvent) {
    const { type, detail } = event;
    // No pointer has made it, but a key or a script.
    if (detail === 0) return;
    if (detail === 1) series = press?.scene ?? scene;
    if (detail > 1 ? series !== scene : hasStrayed(press, event)) drop(event);
    // It was a first click after all. A `pointerdown` that is cancelled has no `mousedown`.
    else if (isHeldBack && !event.composedPath()[0]?.dispatchEvent(copyOf(lastDown as Event))) drop(event);
    if (type === 'click') press = undefined;
  }

  const pointerup = (event: Event) => (isHeldBack || hasStrayed(press, event)) && drop(event);
  const mouse = { mousedown: onMouse, mouseup: onMouse, click: onMouse, dblclick: onMouse };
  return listen(window, { pointerdown, pointerup, ...mouse }, CAPTURE);
}

/** Listens from before the first modal until after the last, since that is when stray gestures begin and end. */
export const dropStrayInput = (window: Window) => all(watchKeys(window), watchClicks(window));
