// What the shell knows of other kits.

/** Searches whole pages, for a list of selectors with no comma inside any. Blink has fast paths only for one at a time. */
export const findAll = (root: ParentNode, selectors: string) =>
  selectors.split(',').flatMap((selector) => [...root.querySelectorAll(selector)]);

/** A page or a modal that lies beneath a layer, or a modal that is leaving. */
export const COVERED = '[inert],[data-mm-covered]';

/** Where kits keep both their popups and their dialogs. */
export const PORTAL_ROOT = '#headlessui-portal-root,[data-mantine-shared-portal-node]';

/** Never covered. Next's announcer has its live region in a shadow root, and Bootstrap's toasts need not be fixed. */
export const KEPT_ALIVE =
  '[data-mm-keep-alive],[data-react-aria-top-layer]:not(.mm-layer),next-route-announcer,.toast-container';

/** Live regions, and the toasts of react-hot-toast and Radix, which need not have one. */
export const LIVE =
  '[aria-live]:not([aria-live=off]),[role=alert],[role=status],[role=log],[data-rht-toaster],li[data-swipe-direction]';

/** What would take focus back from a layer, or take it without a word. It is small enough to be made inert. */
export const FOCUS_TAKER = 'iframe,[role$=dialog],[data-radix-popper-content-wrapper],.MuiModal-root';

export const OPEN_DIALOG = '[role$=dialog]:not(.mm-panel,[hidden],[aria-hidden=true])';

export const POPUP = 'dialog,[role$=dialog],[role=menu],[role=listbox]';

export const OPEN_TRIGGER = '[aria-expanded=true][aria-haspopup]:not([aria-haspopup=false])';

/** react-select and react-datepicker, which do so even when they have nothing to close. */
export const PREVENTS_EVERY_ESCAPE = '[role=combobox][aria-expanded=false],[class*=react-datepicker]';

// cmdk's input is expanded for good, since its list is no popup.
const OPEN_CONTROL = `${OPEN_TRIGGER},[aria-expanded=true][role=combobox]:not([cmdk-input]),[data-mantine-stop-propagation]`;

/** Whether the user is in a popup that lies above a layer. Escape and a click outside are then meant for the popup. */
export function isInPopup(host: HTMLElement, focused: Element | null) {
  if ('showPopover' in host && host.querySelector(':popover-open:not([popover=manual])')) return true;
  if (!focused || focused.matches('.mm-layer,[data-mm-covered] :not(dialog,dialog *)')) return false;
  const popup = focused.closest(host.contains(focused) ? '.mm-panel dialog' : POPUP);
  return focused.matches(OPEN_CONTROL) || Boolean(popup && !popup.matches('.mm-panel,.mm-layer'));
}
