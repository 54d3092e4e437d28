'use client';

import { useRef } from 'react';
import { useKit } from '../shared/use-kit.js';

/** Bootstrap puts all backdrops beneath all dialogs, so a covered dialog would not be dimmed. */
const BENEATH_NEXT_BACKDROP = { zIndex: 'calc(var(--bs-modal-zindex) - 5)' };

/** Props for React Bootstrap's `Modal`: `<Modal {...useBootstrapModal()}>`. */
export function useBootstrapModal() {
  const { modal, open, setDialog, dismiss, entered, exited } = useKit('useBootstrapModal');
  const parts = useRef<{ dialog: HTMLElement | null }>(null);
  return {
    show: open,
    ref: parts,
    onShow() {
      const dialog = parts.current?.dialog ?? null;
      setDialog(dialog);
      // With `animation={false}`, onEntered is never called.
      if (dialog?.matches('.modal:not(.fade)')) entered();
    },
    onHide: (): void => void dismiss(),
    onEntered: entered,
    onExited: exited,
    restoreFocus: false,
    style: open && !modal.isTop ? BENEATH_NEXT_BACKDROP : undefined,
  };
}
