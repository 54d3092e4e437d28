'use client';

import { useLayoutEffect, useRef } from 'react';
import { useDialogWithin } from '../shared/use-dialog-within.js';
import { useKit } from '../shared/use-kit.js';

/** Props for Mantine's `Modal` or `Drawer`: `<Modal {...useMantineModal()}>`. */
export function useMantineModal() {
  const { open, setDialog, dismiss, entered, exited } = useKit('useMantineModal');

  // Content that suspends makes Mantine rebuild its portal, with the dialog already in and no entrance to report.
  // Layout effects run again when Suspense reveals it.
  const hasOpened = useRef(false);
  hasOpened.current = open;
  useLayoutEffect(() => void (hasOpened.current && entered()), [entered]);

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
