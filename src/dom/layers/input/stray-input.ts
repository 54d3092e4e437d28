import { CAPTURE, listen, windowOf } from '../listen.js';

/** Drops the tail of a gesture that began before a layer was on top, so that it cannot answer a modal unseen. */
export function dropStrayInput(host: HTMLElement) {
  let presses = 0;
  let hasOwnKey = false;
  const isSecondOfTwo = (event: MouseEvent) => event.detail === 2 && presses < 2 && event.composedPath().includes(host);
  return listen(
    windowOf(host),
    {
      mousedown(event) {
        presses++;
        // It would move focus, and Enter would then press whatever came up under the pointer.
        if (isSecondOfTwo(event)) event.preventDefault();
      },
      click(event) {
        if (!isSecondOfTwo(event)) return;
        event.preventDefault();
        event.stopPropagation();
      },
      keydown(event) {
        hasOwnKey ||= !event.repeat;
      },
      // Enter activates on keypress, by when a keydown handler may have opened the modal and moved focus to OK.
      keypress(event) {
        if (event.key === 'Enter' && !hasOwnKey) event.preventDefault();
      },
    },
    CAPTURE,
  );
}
