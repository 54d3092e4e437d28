'use client';

import { useEntrance } from '../shared/use-entrance.js';
import { useKit } from '../shared/use-kit.js';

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
        // With no key or click under way, it is an outside click that Radix has deferred, or focus that has left.
        if (!isOpen) dismiss('backdrop');
      },
    },
    // With no trigger, Radix returns no focus.
    content: { ref: setDialog },
  };
}
