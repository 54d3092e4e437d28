'use client';

import { useCallback } from 'react';
import { useKit } from '../shared/use-kit.js';

interface ChangeDetails {
  reason: string;
  cancel(): void;
  allowPropagation(): void;
}

/** Props for Base UI's `Dialog` or `AlertDialog`: `<Dialog.Root {...root}>` and `<Dialog.Popup {...content}>`. */
export function useBaseUiDialog() {
  const { open, setDialog, dismiss, entered, exited } = useKit('useBaseUiDialog');
  // Its unmount must not count as the exit: that is reported below.
  const ref = useCallback((popup: HTMLElement | null) => void (popup && setDialog(popup)), [setDialog]);
  return {
    root: {
      open,
      onOpenChange(isOpen: boolean, details: ChangeDetails) {
        // The machine may refuse, so Base UI must not start to close by itself.
        details.cancel();
        const isOutside = details.reason === 'outside-press' || details.reason === 'focus-out';
        // A covered dialog would keep Escape from the one above it.
        if (!isOpen && !dismiss(isOutside ? 'backdrop' : 'cancel')) details.allowPropagation();
      },
      onOpenChangeComplete(isOpen: boolean) {
        if (isOpen) entered();
        // Base UI unlocks the page from a timer of 0 ms, which a dialog with no animation would outrun.
        else setTimeout(exited);
      },
    },
    content: { ref, finalFocus: false },
  };
}
