// When what holds focus is removed and focus moves in the same frame, Orca follows it without a word. So when focus
// comes from a part of a modal that has gone, a live region says where it is now. Orca is the screen reader of Linux
// desktops: other systems get no region, which would only repeat what their readers say.
import { focusedIn } from './input/focus.js';
import { all, CAPTURE, listen } from './listen.js';

/** Milliseconds for the browser to report the new focus, which would cut the region off. */
const FOCUS_REPORTED = 100;

/** What has focus, if it is in a layer or a step. Providers share it, so that only one of them speaks. */
let held: Element | null | undefined;

const textOf = (nodes: readonly Element[] | null | undefined) => nodes?.map((node) => node.textContent).join(' ');

const nameOf = (node: Element | null | undefined) =>
  textOf(node?.ariaLabelledByElements) ||
  node?.ariaLabel ||
  ((node as HTMLInputElement)?.labels?.[0] ?? node?.closest('a,button,summary,[role=button],[role=status]'))
    ?.textContent;

/** Lives as long as a provider: a region is heard only if it was there before its text. */
export function speakLostFocus(window: Window) {
  const { document } = window;
  // A test's DOM may go by that name too, but has no layout.
  if (!/X11(?!; CrOS)/.test(navigator.userAgent) || !document.documentElement.clientWidth) return () => {};
  // Beside the body, where no kit hides it, and in a closed root, where no test finds its text a second time.
  const home = document.documentElement.appendChild(document.createElement('mm-speech'));
  const region = home.attachShadow({ mode: 'closed' }).appendChild(document.createElement('div'));
  region.ariaLive = 'polite';
  region.style.cssText = 'position:fixed;top:0;clip-path:inset(50%)';

  function focusin() {
    const focused = focusedIn(document);
    const left = held;
    held = focused?.closest('.mm-step,.mm-layer') && focused;
    region.textContent = '';
    if (!left) return;
    setTimeout(() => {
      // Another modal may have followed at once.
      const control = focusedIn(document);
      if (left.isConnected && !left.closest('[hidden],[data-state=closing]')) return;
      const dialog = control?.closest('[role$=dialog]');
      const words = new Set([nameOf(dialog), textOf(dialog?.ariaDescribedByElements), nameOf(control)]);
      region.textContent = [...words].filter(Boolean).join(', ');
    }, FOCUS_REPORTED);
  }
  return all(listen(window, { focusin }, CAPTURE), () => home.remove());
}
