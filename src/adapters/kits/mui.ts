'use client';

import { useDialogWithin } from '../shared/use-dialog-within.js';
import { useKit } from '../shared/use-kit.js';

/** Props for MUI's `Dialog` or `Drawer`: `<Dialog {...useMuiDialog()}>`. */
export function useMuiDialog() {
  const { open, setDialog, dismiss, entered, exited } = useKit('useMuiDialog');
  return {
    open,
    ref: useDialogWithin(setDialog),
    onClose: (): void => void dismiss(),
    slotProps: { transition: { onEntered: entered } },
    // Not in `slotProps`, which an app may well replace with its own.
    onTransitionExited: exited,
    disableRestoreFocus: true,
  };
}
