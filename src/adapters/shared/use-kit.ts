'use client';

import { useContext, useEffect, useLayoutEffect, useState } from 'react';
import { fault } from '../../core/contract/errors.js';
import { bindingOf } from '../../core/runtime/create-manager.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import { changeScene } from '../../dom/layers/input/stray-input.js';
import { ControlContext, ShellContext } from '../../react/context.js';
import { useModals } from '../../react/hooks.js';
import { shellFor } from '../../react/modal-view.js';
import { useAutoFocus } from './use-auto-focus.js';
import { useDialogName } from './use-dialog-name.js';
import type { ElementRef } from './use-dialog-within.js';
import { useDismissal } from './use-dismissal.js';
import { useFocusReturn } from './use-focus-return.js';
import { useMayOpen } from './use-may-open.js';

function useEnclosingModal(hook: string) {
  const modal = useContext(ControlContext);
  const link = useContext(ShellContext);
  const { runtime } = bindingOf(useModals());
  if (!modal || !link) {
    throw fault(`${hook}() was called outside a modal. Call it in a shell, or in content that modals.open() shows.`);
  }
  const entry = runtime.entries.get(modal.id) as ModalEntry | undefined;
  if (entry && shellFor(entry.options, link.config) === link.config.platform.Shell) {
    throw fault(`${hook}() would put a dialog inside the default shell. Open this content with { shell: null }.`);
  }
  return { modal, link, runtime };
}

/**
 * What all adapters share. Each one hands `setDialog` the kit's element that has the dialog role, reports the entrance
 * and exit, and switches off the kit's own return of focus.
 */
export function useKit(hook: string) {
  const { modal, link, runtime } = useEnclosingModal(hook);
  const { isOpen, entered, exited } = modal;
  link.willReport();

  const [dialog, setDialog] = useState<HTMLElement | null>(null);
  useEffect(() => {
    // Nothing animates in a test's DOM, where Ant Design would wait for `animationend` for ever.
    if (dialog && !dialog.getAnimations) return isOpen ? entered() : exited();
    // A kit that never opened reports no exit. Radix and React Aria report none at all, but unmount the dialog.
    if (!dialog && !isOpen) exited();
  }, [isOpen, dialog, entered, exited]);

  useDialogName(dialog, link.aria, modal.state);
  useFocusReturn(dialog);
  const dismiss = useDismissal(runtime, modal, dialog);
  const open = useMayOpen(runtime, modal) && isOpen;
  useAutoFocus(open, dialog);
  // A kit shows its dialog later than the modal arrives, and may free the page before the modal has left.
  // biome-ignore lint/correctness/useExhaustiveDependencies: each time that it opens or closes
  useLayoutEffect(() => changeScene(modal.id), [open]);
  return { modal, open, dialog, setDialog: setDialog as ElementRef, dismiss, entered, exited };
}
