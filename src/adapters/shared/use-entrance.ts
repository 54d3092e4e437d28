'use client';

import { useEffect } from 'react';
import { afterAnimations } from '../../dom/shell/animations.js';

/** Reports the entrance of a kit that has no callback for it: when the dialog and its wrappers have come to rest. */
export function useEntrance(dialog: HTMLElement | null, entered: () => void) {
  useEffect(() => {
    if (!dialog) return;
    const parts: Element[] = [];
    for (let part: Element | null = dialog; part && part !== document.body; part = part.parentElement) parts.push(part);
    return afterAnimations(parts, entered);
  }, [dialog, entered]);
}
