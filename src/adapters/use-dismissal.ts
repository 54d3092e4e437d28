'use client';

import { useLayoutEffect, useRef } from 'react';
import { topOf } from '../../machines/roster.js';
import type { ModalControl } from '../core/control.js';
import type { Runtime } from '../core/runtime.js';
import { CAPTURE, listen } from '../dom/listen.js';
import { DIALOG } from './use-dialog-within.js';

type Reason = 'escape' | 'backdrop' | 'cancel';

const isEscape = (event: Event | undefined) => (event as KeyboardEvent | undefined)?.key === 'Escape';

/** Most kits do not say why they want to close. The event that is being dispatched does. */
function reasonOf(event: Event | undefined, dialog: HTMLElement | null): Reason {
  if (isEscape(event)) return 'escape';
  const target = event?.target;
  if (!(target instanceof Element) || event instanceof KeyboardEvent) return 'cancel';
  // Bootstrap's element with the dialog role fills the screen, so only what is within it counts as inside.
  if (dialog?.contains(target.parentElement)) return 'cancel';
  // A close button may also stand beside the dialog, or in a menu. One in another dialog is not this one's.
  return target.closest('button, [role^=menuitem]') && !target.closest(DIALOG) ? 'cancel' : 'backdrop';
}

/**
 * Gives the function that passes on a kit's wish to close.
 *
 * Every open dialog hears the same key or click, one after another. Once the top one has closed, the machine would
 * take the same gesture for the one beneath. So a gesture belongs to the modal that was on top when it began.
 */
export function useDismissal(runtime: Runtime, { id, dismiss }: ModalControl, dialog: HTMLElement | null) {
  const owns = useRef({ escape: false, backdrop: true, cancel: true }).current;

  useLayoutEffect(() => {
    const isTop = () => topOf(runtime.roster.stack)?.id === id;
    const keydown = (event: KeyboardEvent) => {
      owns.escape = isTop() && !event.repeat;
    };
    const pointerdown = () => {
      // The second half of a double click lands on the dialog that the first half closed.
      owns.backdrop = isTop() && !runtime.roster.stack.some(({ closing }) => closing);
    };
    return listen(window, { keydown, pointerdown }, CAPTURE);
  }, [runtime, id, owns]);

  /** Tells whether the gesture was this modal's. */
  return (reason = reasonOf(window.event, dialog)) => {
    if (!owns[reason]) return false;
    // Tells a default shell beneath that the key is taken.
    if (reason === 'escape') window.event?.preventDefault();
    dismiss(reason);
    return true;
  };
}
