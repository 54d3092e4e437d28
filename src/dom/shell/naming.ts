import type { DialogAria } from '../../core/contract/control.js';
import { observe } from '../layers/listen.js';

let lastId = 0;

/** Whether a part of a dialog is put away: in a step that is not showing, or by Suspense. */
export const isHiddenIn = (dialog: Element, node: Element) =>
  node.closest('[hidden],[style*="display: none"]')?.contains(dialog) === false;

export const shownIn = (dialog: Element, selector: string) =>
  [...dialog.querySelectorAll<HTMLElement>(selector)].filter((node) => !isHiddenIn(dialog, node));

/** Calls `onChange` when content comes, goes, or is hidden or disabled. Gives the function that ends it. */
export const watchContent = (dialog: Element, onChange: () => void) =>
  observe([dialog], { subtree: true, childList: true, attributeFilter: ['hidden', 'disabled'] }, onChange);

function pointAt(panel: Element, attribute: string, selector: string) {
  const [target] = shownIn(panel, selector);
  if (!target) return panel.removeAttribute(attribute);
  target.id ||= `mm-${++lastId}`;
  if (panel.getAttribute(attribute) !== target.id) panel.setAttribute(attribute, target.id);
}

/** Names and describes a panel by its content, where the options do not. */
export function nameByContent(panel: Element, aria: DialogAria) {
  if (!aria['aria-label'] && !aria['aria-labelledby']) {
    pointAt(panel, 'aria-labelledby', 'h1,h2,h3,h4,h5,h6,[role=heading]');
  }
  // A dialog's first paragraph may be anything, but an alert's is its message.
  if (!aria['aria-describedby']) {
    pointAt(panel, 'aria-describedby', aria.role === 'alertdialog' ? '.mm-message,p:not([role])' : '.mm-message');
  }
}
