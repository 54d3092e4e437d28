'use client';

import { useEntrance } from './use-entrance.js';
import { useKit } from './use-kit.js';

/**
 * Props for the `Dialog` or `AlertDialog` of Radix and shadcn/ui:
 * `<Dialog {...root}><DialogContent {...content}>`.
 */
export function useRadixDialog() {
  const { open, dialog, setDialog, dismiss, entered } = useKit('useRadixDialog');
  useEntrance(dialog, entered);
  return {
    root: {
      open,
      onOpenChange(isOpen: boolean) {
        // Only an outside click is ever reported from a timer.
        if (!isOpen) dismiss(window.event ? undefined : 'backdrop');
      },
    },
    // With no trigger, Radix returns no focus.
    content: { ref: setDialog },
  };
}
