// What the shell knows of other kits.

/** Where kits keep both their popups and their dialogs. Only an open dialog in one is made inert. */
export const PORTAL_ROOT = '#headlessui-portal-root,[data-mantine-shared-portal-node]';

/** Never made inert: toasts, announcers, and the places where popups will appear. */
export const KEPT_ALIVE = `[data-mm-keep-alive],section[aria-live],next-route-announcer,[data-react-aria-top-layer],${PORTAL_ROOT}`;

export const OPEN_DIALOG = '[role$=dialog]:not(.mm-panel,[hidden],[aria-hidden=true])';

export const POPUP = 'dialog,[role=dialog],[role=alertdialog],[role=menu],[role=listbox]';

export const OPEN_TRIGGER = '[aria-expanded=true][aria-haspopup]:not([aria-haspopup=false])';

// cmdk's input is expanded for good, since its list is no popup.
const OPEN_CONTROL = `${OPEN_TRIGGER},[aria-expanded=true][role=combobox]:not([cmdk-input]),[data-mantine-stop-propagation]`;

/** Whether the user is in a popup that lies above a layer. Escape and a click outside are then meant for the popup. */
export function isInPopup(host: HTMLElement, focused: Element | null) {
  if ('showPopover' in host && host.querySelector(':popover-open:not([popover=manual])')) return true;
  if (!focused || focused.matches('.mm-layer,[data-mm-covered] :not(dialog,dialog *)')) return false;
  const popup = focused.closest(host.contains(focused) ? '.mm-panel dialog' : POPUP);
  return focused.matches(OPEN_CONTROL) || Boolean(popup && !popup.matches('.mm-panel,.mm-layer'));
}
