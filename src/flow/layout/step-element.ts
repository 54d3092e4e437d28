import { DIALOG } from './step-change.js';

/** These start again from nothing when they are taken out of the page, as a payment provider's card field would. */
const EMBEDS = 'iframe,object,embed';
const FIELDS = 'input,select,textarea,button';
const AT_FAULT = '[aria-invalid=true]:is(input,select,textarea,button,[tabindex])';

/** Takes a step's fields from the form around it, and gives the function that returns them. */
function disown(content: Element) {
  const fields = [...content.querySelectorAll<HTMLInputElement>(FIELDS)].filter(
    (field) => !field.hasAttribute('form') && !content.contains(field.form),
  );
  for (const field of fields) field.setAttribute('form', '');
  return () => {
    for (const field of fields) field.removeAttribute('form');
  };
}

function detach(content: Element) {
  const home = content.parentNode;
  content.remove();
  return () => void home?.appendChild(content);
}

/** The element around a step's content, which keeps that as the user left it. */
export class StepElement {
  isAnswered = () => false;
  /** The `.mm-step`. */
  frame: HTMLElement | undefined;
  private content: HTMLElement | undefined;
  private putBack: (() => void) | undefined;
  /** What took focus as it mounted. `autoFocus` works only once. */
  private start: HTMLElement | undefined;
  private readonly scrolled = new Map<Element, [left: number, top: number]>();

  readonly attach = (content: HTMLElement | null) => {
    if (!content || content === this.content) return;
    this.content = content;
    this.frame = content.parentElement as HTMLElement;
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
      if (!this.putBack) this.scrolled.set(element, [element.scrollLeft, element.scrollTop]);
    };
    content.addEventListener('scroll', noteScroll, true);
    this.start = this.focused();
  };

  /** Hiding is not enough: a form around it would still validate its fields, and `getByText` would find them. */
  putAway() {
    const { content } = this;
    if (content) this.putBack ??= content.querySelector(EMBEDS) ? disown(content) : detach(content);
  }

  bringBack() {
    if (!this.putBack) return;
    this.putBack();
    this.putBack = undefined;
    // React shows it again later in this commit, and only what has a box can scroll.
    queueMicrotask(() => {
      for (const [element, [left, top]] of this.scrolled) element.scrollTo?.({ left, top, behavior: 'instant' });
    });
  }

  /**
   * `enter` leaves focus where it is, if that is in the step already. Beneath another modal, the step waits until focus
   * is back in its dialog, and gives the function that ends the wait.
   */
  takeFocus(enter: (frame: HTMLElement) => void, isTop: boolean) {
    const frame = this.frame as HTMLElement;
    const take = () => {
      // It may have held focus, as the only stop, while its content loaded.
      frame.tabIndex = -1;
      frame.blur();
      if (!this.focused()) frame.querySelector<HTMLElement>(AT_FAULT)?.focus();
      if (!this.focused()) this.start?.focus();
      enter(frame);
    };
    if (isTop) take();
    if (frame.matches(':focus') || this.focused()) return undefined;
    const dialog = frame.closest(DIALOG);
    const onReturn = () => queueMicrotask(take);
    dialog?.addEventListener('focusin', onReturn, { once: true });
    return () => dialog?.removeEventListener('focusin', onReturn);
  }

  private focused() {
    const { activeElement } = (this.frame?.getRootNode() ?? {}) as Partial<Document>;
    return activeElement && this.content?.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
  }
}
