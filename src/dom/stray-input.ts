import { CAPTURE, listen, windowOf } from './listen.js';

/** Drops the tail of a gesture that began before a layer was on top, so that it cannot answer a modal unseen. */
export function dropStrayInput(host: HTMLElement) {
  let presses = 0;
  let hasOwnKey = false;
  return listen(
    windowOf(host),
    {
      mousedown: () => presses++,
      click(event) {
        if (event.detail !== 2 || presses > 1 || !event.composedPath().includes(host)) return;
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
