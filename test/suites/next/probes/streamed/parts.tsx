'use client';

import { modals } from 'modal-machine';
import { use, useEffect, useState } from 'react';

let release = () => {};
const welcomed = new Promise<void>((resolve) => {
  release = resolve;
});

export function Welcome() {
  useEffect(() => void modals.alert('Welcome', { key: 'welcome', onOpened: release }), []);
  return null;
}

/** Hydrates only once the modal is open, so that the order is no matter of chance. */
export function Late() {
  if (typeof window !== 'undefined') use(welcomed);
  const [state, setState] = useState('Streamed');
  useEffect(() => setState('Hydrated'), []);
  return <main>{state}</main>;
}
