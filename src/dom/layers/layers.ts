import { find, type Ticket, topOf } from '../../../machines/tickets.js';
import { type Beneath, survey, watchArrivals } from './beneath.js';
import { cover } from './cover.js';
import { styleHost } from './essential-styles.js';
import { guard } from './guard.js';
import { onEscape } from './input/escape.js';
import { currentOpeners, holdOpeners } from './input/openers.js';
import { all } from './listen.js';
import { type Marks, setMarks } from './marks.js';
import { OPEN_DIALOG } from './neighbours.js';
import { shieldRadix } from './radix.js';
import { lockScroll } from './scroll/lock.js';
import { dimStrip } from './scroll/strip.js';

/** What a shell or curtain asks of the page. */
export interface LayerWishes {
  /** The modal's or flow's id. */
  id: string;
  /** The flow whose step it is. */
  flow?: string;
  dim: boolean;
  lockScroll: boolean;
  leaving: boolean;
  onEscape(): void;
  /** Moves focus in, if it is not there already. */
  takeFocus(): void;
}

/** One shell or curtain on screen. */
export interface Layer {
  readonly host: HTMLElement;
  readonly container: Element;
  /** Its manager's stack, which decides the order. */
  readonly stack: () => Ticket[];
  wishes: LayerWishes;
  /** Where focus goes when it leaves, nearest first. */
  readonly openers: Element[];
}

type Placed = Layer & { beneath: Beneath; release(): void };

/** Lowest first. All managers and React roots share the one page, and so this list. */
const layers: Placed[] = [];
let pageMarks: Marks = {};

/** Runs an effect for one subject at a time, and starts it anew only when the subject changes. */
function following<T>(start: (subject: T) => () => void) {
  let current: T | undefined;
  let stop: (() => void) | undefined;
  return (subject: T | undefined) => {
    if (subject === current) return;
    stop?.();
    current = subject;
    stop = subject ? start(subject) : undefined;
  };
}

const setWatched = following(watch);
const setLocked = following(lockScroll);
const setDimming = following(dimStrip);

export const topLayer = (...exceptIds: (string | undefined)[]): Layer | undefined =>
  layers.findLast(({ wishes }) => !exceptIds.includes(wishes.id));

/** The panels and backdrops above a node's layer that are playing their exits. The page is not free until they go. */
export const leavingAbove = (node: Element) =>
  layers
    .slice(layers.findIndex(({ host }) => host === node.parentNode) + 1)
    .flatMap(({ host }) => [...host.querySelectorAll(':scope>[data-state=closing]')]);

export function createLayer(container: Element, stack: Layer['stack'], wishes: LayerWishes): Layer {
  const document = container.ownerDocument;
  // Only a native modal can lie above another, or above an element in full screen.
  const isAboveNative =
    document.fullscreenElement?.contains(container) === false ||
    [...document.getElementsByTagName('dialog')].some((dialog) => dialog.open && dialog.matches(':modal'));
  const host = document.createElement(isAboveNative ? 'dialog' : 'div');
  host.className = 'mm-layer';
  // Or else Lenis would take the wheel and the finger from a panel, and scroll the page with them.
  host.toggleAttribute('data-lenis-prevent');
  // A React Aria modal makes whatever joins the body inert, and takes focus back from it, unless it has this mark.
  if (document.querySelector(OPEN_DIALOG)) host.setAttribute('data-react-aria-top-layer', 'true');
  return { host, container, stack, wishes, openers: currentOpeners(document) };
}

/** Outlets commit in tree order, which need not be the order in which their modals were opened. */
function placeOf({ stack, wishes }: Layer) {
  const tickets = stack();
  const index = tickets.findLastIndex(({ id }) => id === wishes.id);
  // Content that was suspended moves to the top of the stack as soon as it has mounted.
  if (tickets[index]?.ref.getSnapshot().matches?.({ opening: 'suspended' })) return layers.length;
  const later = tickets.slice(index + 1);
  const place = layers.findIndex((other) => find(later, other.wishes.id));
  return place < 0 ? layers.length : place;
}

export function addLayer(layer: Layer) {
  if (layers.includes(layer as Placed)) return;
  const { host, container } = layer;
  const place = placeOf(layer);
  const above = layers[place];
  const release = holdOpeners(layer.openers, () => topLayer()?.wishes.takeFocus());
  layers.splice(place, 0, Object.assign(layer, { release, beneath: above?.beneath ?? survey(container) }));
  // These measure the page, which is free until the first change to it.
  styleHost(host, container);
  holdScroll();
  container.insertBefore(host, above?.container === container ? above.host : null);
  if ('showModal' in host) showNatively(host as HTMLDialogElement);
  coverPage();
}

function showNatively(host: HTMLDialogElement) {
  host.setAttribute('closedby', 'none');
  host.showModal();
  // Only the machine closes a modal, though a browser may insist.
  host.onclose = () => host.isConnected && host.showModal();
}

export function removeLayer(layer: Layer) {
  const place = layers.indexOf(layer as Placed);
  if (place < 0) return;
  layers.splice(place, 1)[0]?.release();
  coverPage();
}

const holdScroll = () => setLocked(layers.find(({ wishes }) => wishes.lockScroll)?.host.ownerDocument);

/** For when the layers or the page have changed. */
function coverPage() {
  pageMarks = cover(layers);
  arrange();
}

/** Brings the page in line with the layers and their wishes. It writes only what has changed. */
export function arrange() {
  const top = layers.at(-1);
  holdScroll();

  // The layers' own elements stay. A leaving one must go on catching the pointer, and Orca would say nothing of a
  // modal that takes focus while the whole of the last one is taken from it.
  const lower = layers.slice(0, -1).flatMap(({ host }) => [...host.children]);
  const { inert = [], 'aria-hidden': hidden = [] } = pageMarks;
  setMarks({
    ...pageMarks,
    'aria-hidden': [...hidden, ...lower],
    inert: [...inert, ...lower, ...(top?.wishes.leaving ? top.host.children : [])],
  });
  // One backdrop shows at a time, and a flow's curtain shows it for all of its steps.
  const hasCurtain = (flow?: string) => flow && layers.some(({ wishes }) => wishes.id === flow);
  const dimming = layers.findLast(({ wishes }) => wishes.dim && !wishes.leaving && !hasCurtain(wishes.flow))?.host;
  for (const { host, wishes } of layers) {
    host.toggleAttribute('data-dim', host === dimming);
    host.toggleAttribute('data-mm-locks', wishes.lockScroll);
  }
  setDimming(dimming);
  setWatched(top);
}

function claimEscape() {
  const layer = layers.findLast(({ wishes }) => !wishes.leaving);
  // A modal in another shell may lie above it.
  return layer && topOf(layer.stack())?.id === layer.wishes.id ? layer.wishes.onEscape : undefined;
}

/** Listens on behalf of the top layer. */
function watch(layer: Placed) {
  const { host } = layer;
  return all(
    onEscape(host, claimEscape),
    watchArrivals(layer.beneath, layers, coverPage),
    guard(host, () => layer.wishes.takeFocus(), coverPage),
    shieldRadix(host),
  );
}
