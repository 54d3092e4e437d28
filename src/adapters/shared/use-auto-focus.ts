'use client';

import { useEffect, useInsertionEffect, useRef } from 'react';
import { focusFirst } from '../../dom/layers/input/focus.js';
import { CAPTURE, listen } from '../../dom/layers/listen.js';

/**
 * Honours `autoFocus` above another dialog. React gives that focus before the kit has paused the trap beneath, which
 * takes it back. Only the `focusout` of the dialog beneath tells where it was going.
 */
export function useAutoFocus(open: boolean, dialog: HTMLElement | null) {
  const wanted = useRef<Element | null>(null);

  // Ahead of the layout phase, in which React gives it.
  useInsertionEffect(() => {
    if (!open || dialog) return;
    function focusout({ relatedTarget }: FocusEvent) {
      wanted.current ??= relatedTarget as Element | null;
    }
    return listen(window, { focusout }, CAPTURE);
  }, [open, dialog]);

  useEffect(() => {
    if (!dialog) return;
    if (dialog.contains(wanted.current)) focusFirst([wanted.current]);
    wanted.current = null;
  }, [dialog]);
}
