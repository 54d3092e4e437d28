'use client';

import { useCallback, useRef } from 'react';
import { DIALOG, useDialogWithin } from '../shared/use-dialog-within.js';
import { useEntrance } from '../shared/use-entrance.js';
import { useKit } from '../shared/use-kit.js';

/** Props for MUI's `Dialog` or `Drawer`: `<Dialog {...useMuiDialog()}>`. */
export function useMuiDialog() {
  const { open, dialog, setDialog, dismiss, entered, exited } = useKit('useMuiDialog');

  // MUI 5 has no transition slot, and an app may replace `slotProps`. Then the end of the CSS transition has to do.
  const readsSlot = useRef(false);
  const onEnter = () => {
    readsSlot.current = true;
  };
  useEntrance(
    dialog,
    useCallback(() => readsSlot.current || entered(), [entered]),
  );

  return {
    open,
    // The drawer of MUI 5 has no role.
    ref: useDialogWithin(setDialog, `${DIALOG}, .MuiDrawer-paper`),
    onClose: (): void => void dismiss(),
    // The types of MUI 5 want a slot that they know.
    slotProps: { root: {}, transition: { onEnter, onEntered: entered } },
    // Not in `slotProps`, which an app may well replace with its own.
    onTransitionExited: exited,
    disableRestoreFocus: true,
  };
}
