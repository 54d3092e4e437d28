'use client';

import { useLayoutEffect, useState } from 'react';

export type ElementRef = (element: HTMLElement | null) => void;

export const DIALOG = '[role=dialog], [role=alertdialog]';

/** Gives a ref for a kit's root element, and finds the dialog within it. Mantine adds that a frame after opening. */
export function useDialogWithin(setDialog: ElementRef, selector = DIALOG): ElementRef {
  const [root, setRoot] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!root) return;
    const look = () => {
      const dialog = root.querySelector<HTMLElement>(selector);
      if (dialog) observer.disconnect();
      setDialog(dialog);
    };
    const observer = new MutationObserver(look);
    observer.observe(root, { childList: true, subtree: true });
    look();
    return () => observer.disconnect();
  }, [root, setDialog, selector]);
  return setRoot;
}
