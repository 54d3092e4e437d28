import type { DialogAria } from '../../core/contract/control.js';

let lastId = 0;

function pointAt(panel: Element, attribute: string, selector: string) {
  const target = panel.querySelector(selector);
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
