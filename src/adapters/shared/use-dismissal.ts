'use client';

import { useLayoutEffect, useRef } from 'react';
import { topOf } from '../../../machines/tickets.js';
import type { ModalControl } from '../../core/contract/control.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { CAPTURE, listen } from '../../dom/layers/listen.js';
import { yieldToRivals } from './escape-rivals.js';
import { DIALOG } from './use-dialog-within.js';

type Reason = 'escape' | 'backdrop' | 'cancel' | 'swipe';

interface Gesture {
  event?: Event;
  isOwn: boolean;
  /** Set for an Escape that something within the dialog may have a use for. */
  unlessTaken?: ReturnType<typeof yieldToRivals>;
}

/** Most kits do not say why they want to close. The key or click that is being dispatched does. */
function reasonOf(event: Event, dialog: HTMLElement | null): Reason {
  if (event.type === 'keydown') return (event as KeyboardEvent).key === 'Escape' ? 'escape' : 'cancel';
  const path = event.composedPath();
  // Bootstrap's element with the dialog role is also its backdrop, so only what is within it counts as inside.
  if (dialog && path.indexOf(dialog) > 0) return 'cancel';
  const passes = (selector: string) => path.some((node) => (node as Element).matches?.(selector));
  // A close button may also stand beside the dialog, or in a menu. One in another dialog is not this one's.
  return passes('button, [role^=menuitem]') && !passes(DIALOG) ? 'cancel' : 'backdrop';
}

/**
 * Gives the function that passes on a kit's wish to close, and tells whether it did. `otherwise` is the reason when no
 * key or click is under way.
 *
 * Every open dialog hears the same key or click, one after another. Once the top one has closed, the machine would
 * take the same gesture for the one beneath. So a gesture belongs to the modal that was on top when it began.
 */
export function useDismissal(runtime: Runtime, { id, dismiss }: ModalControl, dialog: HTMLElement | null) {
  const gesture = useRef<Gesture>({ isOwn: true }).current;
  // Not a dependency: the listeners must stay ahead of Mantine's, which are on the window too.
  const latestDialog = useRef(dialog);
  latestDialog.current = dialog;

  useLayoutEffect(() => {
    const isTop = () => topOf(runtime.tickets.stack)?.id === id;
    const note = (event: Event, isOwn = gesture.isOwn) => void Object.assign(gesture, { event, isOwn });
    const listeners = {
      keydown(event: KeyboardEvent) {
        // A key held down must not run through the whole stack.
        note(event, isTop() && !event.repeat);
        const within = event.key === 'Escape' && gesture.isOwn && latestDialog.current;
        gesture.unlessTaken = within ? yieldToRivals(event, within) : undefined;
      },
      // The second half of a double click lands on the dialog that the first half closed.
      pointerdown: (event: Event) => note(event, isTop() && !runtime.tickets.stack.some(({ closing }) => closing)),
      pointerup: note,
      mouseup: note,
      // A click with no press before it comes from the keyboard, a screen reader or a test.
      click: (event: MouseEvent) => note(event, event.detail === 0 ? isTop() : gesture.isOwn),
    };
    return listen(window, listeners, CAPTURE);
  }, [runtime, id, gesture]);

  return (otherwise: Reason = 'cancel') => {
    const event = gesture.event?.eventPhase ? gesture.event : undefined;
    const reason = event && (otherwise !== 'swipe' || event.type === 'keydown') ? reasonOf(event, dialog) : otherwise;
    if (reason !== 'cancel' && !gesture.isOwn) return false;
    if (reason === 'escape' && gesture.unlessTaken) {
      gesture.unlessTaken(() => dismiss(reason));
      return true;
    }
    // The key is taken: a native dialog beneath must not close as well.
    if (reason === 'escape') event?.preventDefault();
    dismiss(reason);
    return true;
  };
}
