'use client';

import { useKit } from '../shared/use-kit.js';

/** Props for Ant Design's `Modal`: `<Modal {...useAntdModal()}>`. */
export function useAntdModal() {
  const { open, setDialog, dismiss, entered, exited } = useKit('useAntdModal');
  return {
    open,
    panelRef: setDialog,
    onCancel: (): void => void dismiss(),
    afterOpenChange: (isOpen: boolean) => (isOpen ? entered() : exited()),
    afterClose: exited,
    focusable: { focusTriggerAfterClose: false },
  };
}
