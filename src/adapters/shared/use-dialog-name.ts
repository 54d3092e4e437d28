'use client';

import { useLayoutEffect } from 'react';
import type { DialogAria, ModalState } from '../../core/contract/control.js';
import { nameByContent } from '../../dom/shell/naming.js';

/** The value of an attribute that lists ids, if one of them exists. */
function liveIds(dialog: HTMLElement, attribute: string) {
  const ids = dialog.getAttribute(attribute) ?? '';
  return ids.split(' ').some((id) => dialog.ownerDocument.getElementById(id)) ? ids : undefined;
}

/**
 * Applies the options `role`, `label`, `labelledBy` and `describedBy`, and names a dialog that has no name by its
 * first heading. It writes to the element, since Ant Design, Mantine, Bootstrap and MUI pass on few of these props.
 */
export function useDialogName(dialog: HTMLElement | null, aria: DialogAria, state: ModalState) {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a kit may write its own attributes during the entrance
  useLayoutEffect(() => {
    if (!dialog) return;
    const { role, ...names } = aria;
    // 'dialog' is only the default, and must not demote a kit's AlertDialog.
    if (role !== 'dialog') dialog.setAttribute('role', role);
    if (names['aria-label']) dialog.removeAttribute('aria-labelledby');
    for (const [name, value] of Object.entries(names)) dialog.setAttribute(name, value);

    // What the kit has set stays. MUI points at its title element even when there is none.
    const name = liveIds(dialog, 'aria-labelledby') ?? dialog.getAttribute('aria-label') ?? undefined;
    const description = liveIds(dialog, 'aria-describedby');
    nameByContent(dialog, { 'aria-label': name, 'aria-describedby': description, ...aria });
  }, [dialog, aria, state]);
}
