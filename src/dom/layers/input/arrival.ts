'use client';

import { useLayoutEffect, useState } from 'react';
import { bindingOf } from '../../../core/runtime/create-manager.js';
import type { ModalEntry } from '../../../core/runtime/entry.js';
import { useModals } from '../../../react/hooks.js';
import { currentOpeners, declined } from './openers.js';
import { enterScene } from './stray-input.js';

/** Stands beside each modal, whatever its shell, and in each curtain. */
export function Arrival({ id }: { id: string }) {
  const { runtime } = bindingOf(useModals());
  const [unwanted] = useState(() => {
    const entry = runtime.entries.get(id) as ModalEntry | undefined;
    const { returnFocus = runtime.entries.get(entry?.flow as string)?.options.returnFocus } = entry?.options ?? {};
    return returnFocus === false ? currentOpeners(document) : [];
  });
  useLayoutEffect(() => {
    for (const opener of unwanted) declined.add(opener);
    return enterScene(id);
  }, [id, unwanted]);
  return null;
}
