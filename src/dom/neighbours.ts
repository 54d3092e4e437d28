// What the shell knows of other kits.

/** Never made inert: toasts, announcers, and the roots that kits keep for their popups. */
export const KEPT_ALIVE =
  '[data-mm-keep-alive],section[aria-live],next-route-announcer,#headlessui-portal-root,' +
  '[data-mantine-shared-portal-node],[data-react-aria-top-layer]';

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

/** Radix's overlays listen on the document, and do not know when they are covered. */
export const coversRadix = (document: Document) =>
  document.querySelector(
    'body>[data-mm-covered]:is([data-state=open],[data-radix-popper-content-wrapper]),' +
      'body>[data-mm-covered]>[role$=dialog][data-state=open]',
  ) !== null;

/** Stopped short of the document, where covered Radix takes a press for an outside click, and cancels all scrolling. */
export const RADIX_EVENTS = ['pointerdown', 'wheel', 'touchmove'];
