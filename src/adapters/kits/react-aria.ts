'use client';

import { useEntrance } from '../shared/use-entrance.js';
import { useKit } from '../shared/use-kit.js';

/**
 * Props for React Aria Components: `<Modal {...root}><Dialog {...content}>`. With a `ModalOverlay`, `root` goes
 * on that.
 */
export function useReactAriaModal() {
  const { modal, open, dialog, setDialog, dismiss, entered } = useKit('useReactAriaModal');
  useEntrance(dialog, entered);
  return {
    root: {
      isOpen: open,
      isDismissable: true,
      onOpenChange(isOpen: boolean) {
        if (!isOpen) dismiss();
      },
    },
    // React Aria warns of a plain heading before it can be made the name. This stands in until then.
    content: { ref: setDialog, 'aria-labelledby': modal.id },
  };
}
