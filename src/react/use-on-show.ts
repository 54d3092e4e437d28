'use client';

import { useImperativeHandle } from 'react';

/**
 * Runs in the layout phase of each commit that shows the component: its mount, and an <Activity>'s reveal.
 * A handle is the one layout effect that React 18 does not warn of on a server.
 */
export function useOnShow(run: () => void) {
  useImperativeHandle(
    (shown) => {
      if (shown) run();
    },
    () => ({}),
  );
}
