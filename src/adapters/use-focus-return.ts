'use client';

import { useEffect, useState } from 'react';
import { currentOpeners, focusFirst, isFocusLost } from '../dom/focus.js';
import { topLayer } from '../dom/layers.js';

/** The openers of each kit dialog on screen, lowest dialog first. */
const chains: Element[][] = [];

/** Its own opener may go before it does, so a dialog inherits the openers of those beneath it. */
function noteOrigin() {
  const layer = topLayer();
  const inherited = [chains.at(-1) ?? [], layer?.openers ?? []];
  if (layer?.host.contains(document.activeElement)) inherited.reverse();
  const openers = [...currentOpeners(document), ...inherited.flat()].filter(({ isConnected }) => isConnected);
  return { layer, openers: [...new Set(openers)] };
}

/**
 * Gives focus back once the dialog is gone. A kit knows only one opener, which in a flow is in the step before, and
 * focuses it even when another dialog is still open.
 */
export function useFocusReturn() {
  const [origin] = useState(noteOrigin);
  useEffect(() => {
    const { layer, openers } = origin;
    chains.push(openers);
    return () => {
      const wasTop = chains.at(-1) === openers;
      chains.splice(chains.indexOf(openers), 1);
      // After the kit's own clean-up has freed the page, and before the caller's `await` returns.
      queueMicrotask(() => {
        const isRehearsal = chains.includes(openers);
        if (isRehearsal) return;
        if (topLayer() !== layer) topLayer()?.openers.push(...openers);
        if (wasTop && isFocusLost(document)) focusFirst(openers);
      });
    };
  }, [origin]);
}
