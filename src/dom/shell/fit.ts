// What CSS cannot know of a panel: the room that a soft keyboard leaves it, and whether its content fits.
import { focusedIn } from '../layers/input/focus.js';
import { all, CAPTURE, listen, windowOf } from '../layers/listen.js';
import { shownIn, watchContent } from './naming.js';

const HEADER = '.mm-header,.mm-title,:is(header,h1,h2):not([class])';
const FOOTER = '.mm-actions,footer:not([class])';
/** The most of the screen's height that may be taken by what stays while the rest scrolls. */
const STUCK_SHARE = 0.45;

/** Keeps a layer's content to what the user can see of it, and gives the height of that. */
function avoidKeyboard(host: HTMLElement, { height, offsetTop, scale = 1 }: VisualViewport) {
  // A pinch shrinks the visual viewport too, but must move nothing.
  const covered = Math.max(0, Math.round(host.clientHeight - height * scale));
  const above = Math.min(covered, offsetTop);
  host.style.paddingBlock = `${above}px ${covered - above}px`;
  return host.clientHeight - covered;
}

/** Whether content needs its panel to scroll, or to round its corners. A popup that is on the screen needs neither. */
function needsClip(panel: HTMLElement, padding: number) {
  const { innerWidth, innerHeight } = windowOf(panel);
  const edge = panel.getBoundingClientRect();
  // The entrance may be scaling it.
  const floor = edge.bottom - (padding * edge.height) / panel.offsetHeight;
  const range = new Range();
  const sticksOut = ({ width, left, right, bottom }: DOMRect) =>
    width > 0 && (left < edge.left - 1 || right > edge.right + 1 || bottom > floor + 1);

  function needs(node: Node): boolean {
    if (!(node as Element).tagName) {
      range.selectNode(node);
      return sticksOut(range.getBoundingClientRect());
    }
    const element = node as Element;
    const { position, overflow, background } = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    if (position === 'fixed') return false;
    if (position === 'absolute') return box.bottom > innerHeight || box.right > innerWidth;
    const isPainted = element.matches('img,video,canvas,iframe') || !background.startsWith('rgba(0, 0, 0, 0) none');
    if (sticksOut(box) || (isPainted && box.width > edge.width - 1)) return true;
    return overflow === 'visible' && [...node.childNodes].some(needs);
  }
  return panel.scrollTop > 0 || [...panel.childNodes].some(needs);
}

/** Keeps a panel above the keyboard, its header and footer in view, and its popups whole. */
export function fitPanel(panel: HTMLElement) {
  const { visualViewport, ResizeObserver } = windowOf(panel);
  // Test DOMs have no layout.
  if (!visualViewport || !ResizeObserver) return;
  let stuck: (HTMLElement | undefined)[] = [];
  let lastRoom = 0;
  let lastFocused: Element | null;
  let frame = 0;

  function fit() {
    const room = avoidKeyboard(panel.parentNode as HTMLElement, visualViewport as VisualViewport);
    const { paddingTop, paddingBottom } = getComputedStyle(panel);
    const above = parseFloat(paddingTop);
    const below = parseFloat(paddingBottom);
    const clips = needsClip(panel, below);
    const scrolls = clips && panel.scrollHeight > panel.clientHeight + 1;

    // The buttons have the first claim. A part can stay only for as long as its parent is in view.
    let spare = scrolls ? room * STUCK_SHARE : 0;
    function claim(part: HTMLElement | undefined, padding: number) {
      if (!part || (part.parentElement?.offsetHeight || room) < panel.clientHeight / 2) return;
      if (part.offsetHeight + padding > spare) return;
      spare -= part.offsetHeight + padding;
      return part;
    }
    const footer = claim(shownIn(panel, FOOTER).at(-1), below);
    const header = claim(shownIn(panel, HEADER)[0], above);
    for (const part of stuck) part?.removeAttribute('data-mm-stuck');
    stuck = [header, footer];
    header?.setAttribute('data-mm-stuck', 'top');
    footer?.setAttribute('data-mm-stuck', 'bottom');
    panel.setAttribute('data-mm-fit', clips ? 'clipped' : 'whole');
    const lengths = { above, below, header: header?.offsetHeight, footer: footer?.offsetHeight };
    for (const [name, length = 0] of Object.entries(lengths)) panel.style.setProperty(`--_${name}`, `${length}px`);

    const focused = focusedIn(panel.ownerDocument);
    // Firefox and WebKit leave a field where it is if any of it shows, though the footer may cover the rest.
    const mayBeHidden = room < lastRoom || (scrolls && focused !== lastFocused);
    if (mayBeHidden && focused?.matches('.mm-panel :not(.mm-step,[data-mm-stuck] *)')) {
      focused.scrollIntoView({ block: 'nearest' });
    }
    lastRoom = room;
    lastFocused = focused;
  }

  // Not at once: a change of size from within a ResizeObserver is reported as an error.
  function schedule() {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  }
  const sizes = new ResizeObserver(schedule);
  function watchSizes() {
    sizes.disconnect();
    for (const part of [panel, ...panel.children]) sizes.observe(part);
    schedule();
  }
  watchSizes();
  return all(
    watchContent(panel, watchSizes),
    // A popup that is shown by a class or a style changes the size of nothing.
    listen(panel, { animationend: schedule, click: schedule, keyup: schedule }, CAPTURE),
    listen(visualViewport, { resize: schedule, scroll: schedule }),
    () => {
      sizes.disconnect();
      cancelAnimationFrame(frame);
    },
  );
}
