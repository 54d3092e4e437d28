'use client';

import { modals } from 'modal-machine/lazy';
import { useEffect, useState } from 'react';

let mountsSoFar = 0;

/** Knows only the lazy entry. It is served by Vite here, and by Next.js in its suite. */
export function App() {
  const [mounts, setMounts] = useState(0);
  const [result, setResult] = useState('');
  useEffect(() => {
    mountsSoFar++;
    setMounts(mountsSoFar);
  }, []);
  const ask = () => modals.confirm('Delete it?').then(String, () => 'failed');
  return (
    <main>
      <p>Mounts: {mounts}</p>
      <input aria-label="Note" />
      <button type="button" onClick={() => ask().then(setResult)}>
        Delete
      </button>
      <output>{result}</output>
    </main>
  );
}
