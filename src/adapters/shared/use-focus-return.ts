'use client';

import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { createUnmountWatch } from '../../core/runtime/outlets.js';
import { focusFirst } from '../../dom/layers/input/focus.js';
import { currentOpeners, declined, holdOpeners, returnFocus } from '../../dom/layers/input/openers.js';
import { DIALOG } from './use-dialog-within.js';

/** One for each kit dialog on screen. */
const held = new Set<object>();

/**
 * Gives focus back once the dialog is gone. A kit knows only one opener, which in a flow is in the step before, and
 * focuses it even when another dialog is still open.
 */
export function useFocusReturn(dialog: HTMLElement | null) {
  const [{ openers, watch }] = useState(() => ({ openers: currentOpeners(document), watch: createUnmountWatch() }));
  const latest = useRef({ dialog, release() {} }).current;
  latest.dialog = dialog;

  // In the same phase as the default shell, so that modals join the chain in their order.
  useInsertionEffect(() => {
    // The dialog beneath has yet to take focus. It keeps the page's opener, and focus returns to it instead.
    const skipsDialog = held.size > 0 && !openers[0]?.closest(DIALOG);
    // In MUI 5 it is the dialog's wrapper that takes focus.
    const takeFocus = () => focusFirst([latest.dialog, latest.dialog?.parentElement]);
    const leaveChain = holdOpeners(skipsDialog ? [] : openers, takeFocus);
    held.add(latest);
    latest.release = () => {
      held.delete(latest);
      leaveChain();
    };
    return latest.release;
  }, [openers, latest]);

  // React Aria's own return of focus cannot be switched off, so it must find no opener when it opens.
  useEffect(() => {
    const [opener] = openers;
    if (opener && declined.has(opener)) (opener as HTMLElement).blur();
  }, [openers]);

  useEffect(() => {
    watch.mounted();
    // A microtask later: after the kit's own clean-up has freed the page, and before the caller's `await` returns.
    return () =>
      watch.unmounted(() => {
        // React 18 skips an insertion effect's clean-up while Suspense hides it.
        latest.release();
        returnFocus(document);
      });
  }, [watch, latest]);
}
