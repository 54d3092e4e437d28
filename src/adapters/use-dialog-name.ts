'use client';

import { useId, useLayoutEffect } from 'react';
import type { DialogAria, ModalState } from '../core/control.js';

function isNamed(dialog: HTMLElement) {
  const ids = dialog.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return dialog.hasAttribute('aria-label') || ids.some((id) => dialog.ownerDocument.getElementById(id));
}

/**
 * Applies the options `role`, `label`, `labelledBy` and `describedBy`, and names a dialog that has no name by its
 * first heading. It writes to the element, since Ant Design, Mantine, Bootstrap and MUI pass on few of these props.
 */
export function useDialogName(dialog: HTMLElement | null, aria: DialogAria, state: ModalState) {
  const headingId = useId();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a kit may write its own attributes during the entrance
  useLayoutEffect(() => {
    if (!dialog) return;
    const { role, ...names } = aria;
    // 'dialog' is only the default, and must not demote a kit's AlertDialog.
    if (role !== 'dialog') dialog.setAttribute('role', role);
    if (names['aria-label']) dialog.removeAttribute('aria-labelledby');
    for (const [name, value] of Object.entries(names)) dialog.setAttribute(name, value);

    const heading = dialog.querySelector('h1, h2, h3, h4, h5, h6, [role=heading]');
    if (!heading || names['aria-labelledby'] || isNamed(dialog)) return;
    heading.id ||= headingId;
    dialog.setAttribute('aria-labelledby', heading.id);
  }, [dialog, aria, headingId, state]);
}
