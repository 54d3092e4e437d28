// A kit knows only of its own popups. On an Escape that is meant for another package's, it asks to close as well.
import { hasRival, pictureOf } from '../../dom/layers/input/escape.js';
import { focusedIn } from '../../dom/layers/input/focus.js';

/** A control whose popup is open, also react-datepicker's, or an item of dnd-kit or @hello-pangea/dnd. */
const BUSY_CONTROL =
  '[aria-expanded=true]:is([role=combobox],[aria-haspopup]),[class*=react-datepicker],' +
  '[aria-pressed=true][aria-roledescription],[data-rfd-drag-handle-draggable-id]';

/**
 * Call as an Escape begins. If a tooltip, a popup or a drag may have a use for it, this gives the function to hand the
 * dismissal to, which drops it if the key turns out to have changed anything.
 */
export function yieldToRivals(event: KeyboardEvent, dialog: HTMLElement) {
  const document = dialog.ownerDocument;
  if (!hasRival(document) && !focusedIn(document)?.matches(BUSY_CONTROL)) return;
  const picture = () => pictureOf(dialog, ':scope>*');
  const before = picture();
  return (dismiss: () => void) => {
    // Radix marks the key as taken before it reaches the content, where react-select would then ignore it.
    Object.defineProperty(event, 'defaultPrevented', { value: false, configurable: true });
    // MUI stops it short of the document, where tooltips and drags listen.
    if (event.cancelBubble) document.documentElement.dispatchEvent(new KeyboardEvent('keydown', event));
    setTimeout(() => picture() === before && dismiss());
  };
}
