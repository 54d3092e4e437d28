'use client';

import { useLayoutEffect, useRef } from 'react';
import type { DialogAria, ModalState } from '../../core/contract/control.js';
import { isHiddenIn, nameByContent, watchContent } from '../../dom/shell/naming.js';

const POINTERS = ['aria-labelledby', 'aria-describedby'] as const;

/** Whether one of these ids belongs to an element that shows. */
const anyShows = (dialog: HTMLElement, ids: string) =>
  ids.split(' ').some((id) => {
    const target = dialog.ownerDocument.getElementById(id);
    return target && !(target.closest('.mm-step') && isHiddenIn(dialog, target));
  });

/**
 * Applies the options `role`, `label`, `labelledBy` and `describedBy`, and names a dialog that has no name by its
 * first heading that shows. It writes to the element, since Ant Design, Mantine, Bootstrap and MUI pass on few of
 * these props.
 */
export function useDialogName(dialog: HTMLElement | null, aria: DialogAria, state: ModalState) {
  const written = useRef<Record<string, string | null>>({}).current;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a kit may write its own attributes during the entrance
  useLayoutEffect(() => {
    if (!dialog) return;
    const { role, ...names } = aria;
    // 'dialog' is only the default, and must not demote a kit's AlertDialog.
    if (role !== 'dialog' || !dialog.hasAttribute('role')) dialog.setAttribute('role', role);
    if (names['aria-label']) dialog.removeAttribute('aria-labelledby');
    for (const [name, value] of Object.entries(names)) dialog.setAttribute(name, value);

    const follow = () => {
      // What the kit has set stays. MUI points at its title element even when there is none.
      const [title, description] = POINTERS.map((pointer) => {
        const ids = dialog.getAttribute(pointer);
        return ids && ids !== written[pointer] && anyShows(dialog, ids) ? ids : undefined;
      });
      const name = title ?? dialog.getAttribute('aria-label') ?? undefined;
      nameByContent(dialog, { 'aria-label': name, 'aria-describedby': description, ...aria });
      written['aria-labelledby'] = name ? null : dialog.getAttribute('aria-labelledby');
      written['aria-describedby'] = description ? null : dialog.getAttribute('aria-describedby');
    };
    follow();
    return watchContent(dialog, follow);
  }, [dialog, aria, state]);
}
