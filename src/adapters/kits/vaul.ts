'use client';

import { useEffect, useRef } from 'react';
import { CAPTURE, listen } from '../../dom/layers/listen.js';
import { useEntrance } from '../shared/use-entrance.js';
import { useKit } from '../shared/use-kit.js';

/** Gives the function that puts a drawer and its overlay back where they are now. */
function noteRest(drawer: HTMLElement) {
  const overlay = [...drawer.ownerDocument.querySelectorAll<HTMLElement>('[data-vaul-overlay]')].at(-1);
  const [{ transform }, opacity] = [drawer.style, overlay?.style.opacity];
  return () => {
    Object.assign(drawer.style, { transform, transition: '' });
    if (overlay) Object.assign(overlay.style, { opacity, transition: '' });
  };
}

/** Props for vaul, and shadcn/ui's `Drawer`: `<Drawer.Root {...root}>` and `<Drawer.Content {...content}>`. */
export function useVaulDrawer() {
  const { open, dialog, setDialog, dismiss, entered } = useKit('useVaulDrawer');
  useEntrance(dialog, entered);

  const springBack = useRef(() => {});
  useEffect(() => {
    if (!dialog) return;
    const pointerdown = () => {
      springBack.current = noteRest(dialog);
    };
    return listen(dialog, { pointerdown }, CAPTURE);
  }, [dialog]);

  return {
    root: {
      open,
      onOpenChange(isOpen: boolean) {
        if (isOpen || !dialog) return;
        const isDragged = dialog.style.transition.startsWith('none');
        const page = dialog.ownerDocument.body.style;
        const { pointerEvents } = page;
        dismiss(isDragged ? 'swipe' : 'backdrop');
        // vaul takes no refusal: it frees the page, and leaves the drawer where the finger did.
        requestAnimationFrame(() => {
          if (!dialog.isConnected || dialog.dataset.state !== 'open') return;
          page.pointerEvents = pointerEvents;
          if (isDragged) springBack.current();
        });
      },
    },
    content: {
      ref: setDialog,
      // vaul leaves focus on the page, to keep the soft keyboard down. On the drawer itself it raises none either.
      onOpenAutoFocus: ({ target }: Event) => (target as HTMLElement).focus({ preventScroll: true }),
    },
  };
}
