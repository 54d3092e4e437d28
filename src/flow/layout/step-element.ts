// What a change of step does to elements, on the web.
import type { Direction } from '../../core/contract/flow-control.js';

/** The element around a step's content, which keeps that as the user left it. */
export class StepElement {
  isAnswered = () => false;
  private content: HTMLElement | undefined;
  private readonly scrolled = new Map<Element, [left: number, top: number]>();

  readonly attach = (content: HTMLElement | null) => {
    if (!content || content === this.content) return;
    this.content = content;
    let submitted: EventTarget | null = null;
    content.addEventListener('submit', ({ target }) => {
      submitted = target;
    });
    content.addEventListener('reset', (event) => {
      // React empties a form once its `action` has run, and marks such a form with a script in that attribute.
      const action = event.target === submitted ? (submitted as Element).getAttribute('action') : null;
      if (action?.startsWith('javascript:') && this.isAnswered()) event.preventDefault();
      submitted = null;
    });
    const noteScroll = ({ target }: Event) => {
      const element = target as Element;
      if (element.isConnected) this.scrolled.set(element, [element.scrollLeft, element.scrollTop]);
    };
    content.addEventListener('scroll', noteScroll, true);
  };

  /** Hiding is not enough: a form around it would still validate its fields, and `getByText` would find them. */
  putAway() {
    const { content, scrolled } = this;
    const home = content?.parentNode;
    if (!content || !home) return undefined;
    content.remove();
    return () => {
      home.appendChild(content);
      // React shows it again later in this commit, and only what has a box can scroll.
      queueMicrotask(() => {
        for (const [element, [scrollLeft, scrollTop]] of scrolled) Object.assign(element, { scrollLeft, scrollTop });
      });
    };
  }
}

let lastId = 0;

/** Starts a step's entrance, and names it by its heading, which a screen reader says as focus enters. */
export function introduce(step: HTMLElement, direction: Direction) {
  const heading = step.querySelector('h1,h2,h3,h4,h5,h6,[role=heading]');
  if (heading) {
    heading.id ||= `mm-step-${++lastId}`;
    step.setAttribute('aria-labelledby', heading.id);
  }
  // An animation starts again only after a style without it, as when a step leads to itself.
  step.removeAttribute('data-direction');
  void step.offsetHeight;
  step.setAttribute('data-direction', direction);
  // A long step before may have left the panel scrolled.
  const dialog = step.closest('[role=dialog],[role=alertdialog],dialog');
  for (let box = step.parentElement; box && dialog?.contains(box); box = box.parentElement) box.scrollTop = 0;
}

/** Eases the height for as long as the step's entrance lasts. So the stylesheet decides, and reduced motion with it. */
export function easeHeight(list: HTMLElement, step: Element, from: number) {
  const duration = step.getAnimations?.()[0]?.effect?.getTiming().duration;
  const to = list.offsetHeight;
  if (typeof duration !== 'number' || !duration || to === from) return undefined;
  const frames = [from, to].map((height) => ({ height: `${height}px`, overflowY: 'clip', flex: 'none' }));
  const animation = list.animate(frames, { duration, easing: 'ease-out' });
  return () => animation.cancel();
}
