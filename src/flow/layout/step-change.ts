// What a change of step does to elements, on the web.
import type { Direction } from '../../core/contract/flow-control.js';

export const DIALOG = '[role$=dialog],dialog';

const styleOf = (element: Element) => (element.ownerDocument.defaultView as Window).getComputedStyle(element);

/** What may scroll the steps: their dialog and its parts, or the screen-high box that some kits put around it. */
function scrollersOf(list: Element) {
  const scrollers: Element[] = [];
  if (!list.closest(DIALOG)) return scrollers;
  for (let box = list.parentElement; box && box !== list.ownerDocument.body; box = box.parentElement) {
    const { overflowY, position } = styleOf(box);
    // The default panel starts to scroll only in the frame after its content has outgrown it.
    if (/auto|scroll/.test(overflowY) || box.matches('.mm-panel')) scrollers.push(box);
    if (position === 'fixed') return scrollers;
  }
  // The dialog lies in the page, and what scrolls around it is the page's.
  return scrollers.filter((box) => box.closest(DIALOG));
}

/** A long step before may have left the panel scrolled. */
export function scrollToTop(list: Element) {
  for (const box of scrollersOf(list)) box.scrollTop = 0;
}

/** As much of the steps as their dialog has room for. To ease the rest would be to stand still, and then to jump. */
export function shownHeight(list: HTMLElement) {
  const unseen = scrollersOf(list).reduce((sum, box) => sum + box.scrollHeight - box.clientHeight, 0);
  return Math.max(list.offsetHeight - unseen, 0);
}

/** A shell that stacks its content with `flex` or `grid` would see the steps as one item. So they stack as it does. */
export function followParent(list: HTMLElement) {
  const { display, flexDirection, gridTemplateColumns } = styleOf(list.parentElement ?? list);
  const isColumn = display === 'flex' ? flexDirection === 'column' : !gridTemplateColumns?.includes(' ');
  if (isColumn && /^(flex|grid)$/.test(display)) list.dataset.stack = display;
}

let lastId = 0;

const WORDS = { 'aria-labelledby': 'h1,h2,h3,h4,h5,h6,[role=heading]', 'aria-describedby': '.mm-message' };

/** Starts a step's entrance, and names it by its heading, which a screen reader says as focus enters. */
export function introduce(step: HTMLElement, direction: Direction) {
  for (const [attribute, selector] of Object.entries(WORDS)) {
    const source = step.querySelector(selector);
    if (!source) continue;
    source.id ||= `mm-step-${++lastId}`;
    step.setAttribute(attribute, source.id);
  }
  // An animation starts again only after a style without it, as when a step leads to itself.
  step.removeAttribute('data-direction');
  void step.offsetHeight;
  step.setAttribute('data-direction', direction);
}

/** Eases the height for as long as the step's entrance lasts. So the stylesheet decides, and reduced motion with it. */
export function easeHeight(list: HTMLElement, step: Element, from: number) {
  const duration = step.getAnimations?.()[0]?.effect?.getTiming().duration;
  if (typeof duration !== 'number' || !duration) return undefined;
  const scrollers = scrollersOf(list);
  // Focus has gone far down the step, and a lower box would scroll it out of sight.
  const to = scrollers.some(({ scrollTop }) => scrollTop > 0) ? from : shownHeight(list);
  const sized = (height: number) => to !== from && { height: `${height}px`, overflowY: 'clip', flex: 'none' };
  // With no padding to move in, the step would bring a scrollbar.
  const sides = scrollers.some((box) => box.scrollWidth > box.clientWidth) && { overflowX: 'clip' };
  const frames = [from, to].map((height) => ({ ...sized(height), ...sides }));
  const animation = list.animate(frames, { duration, easing: 'ease-out' });
  return () => animation.cancel();
}
