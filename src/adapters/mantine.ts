'use client';

import { useDialogWithin } from './use-dialog-within.js';
import { useKit } from './use-kit.js';

/** Props for Mantine's `Modal` or `Drawer`: `<Modal {...useMantineModal()}>`. */
export function useMantineModal() {
  const { open, setDialog, dismiss, entered, exited } = useKit('useMantineModal');
  return {
    opened: open,
    ref: useDialogWithin(setDialog),
    onClose: (): void => void dismiss(),
    onEnterTransitionEnd: entered,
    onExitTransitionEnd: exited,
    returnFocus: false,
    // The default shell leaves Mantine's shared portal alive for popups, so it could not cover a dialog in there.
    portalProps: { reuseTargetNode: false },
  };
}
