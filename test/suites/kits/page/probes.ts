export const dialogs = () => [...document.querySelectorAll('[role=dialog], [role=alertdialog]')];

/** All that a kit changes about the page, and must put back. */
export function pageState() {
  const root = document.getElementById('root');
  const styles = [document.documentElement, document.body].map((element) => {
    const { overflowY, paddingRight, marginRight, pointerEvents } = getComputedStyle(element);
    return { overflowY, paddingRight, marginRight, pointerEvents };
  });
  return {
    styles,
    scrollY,
    width: root.offsetWidth,
    hidden: Boolean(document.getElementById('opener').closest('[inert], [aria-hidden=true]')),
    nodes: document.body.querySelectorAll('*:not([data-mantine-shared-portal-node])').length,
    focus: document.activeElement.id || document.activeElement.tagName,
  };
}

/** Notes the longest animation of the last dialog, or of what wraps it, in each state of a modal. */
export function watchMotion(handle) {
  const longest = { opening: 0, closing: 0 };
  // Not once a frame: a loaded machine may draw none while an animation runs.
  const observer = new MutationObserver(() => {
    const state = Object.keys(longest).find((name) => handle.actor.getSnapshot().matches(name));
    for (let part = dialogs().at(-1); state && part; part = part.parentElement) {
      const durations = part.getAnimations().map(({ effect }) => effect.getTiming().duration);
      longest[state] = Math.max(longest[state], ...durations);
    }
  });
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  handle.outcome.then(() => handle).finally(() => observer.disconnect());
  return longest;
}
