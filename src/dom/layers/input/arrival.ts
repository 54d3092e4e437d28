'use client';

import { useLayoutEffect } from 'react';
import { enterScene } from './stray-input.js';

/** Stands beside each modal, whatever its shell, and in each curtain. */
export function Arrival({ id }: { id: string }) {
  useLayoutEffect(() => enterScene(id), [id]);
  return null;
}
