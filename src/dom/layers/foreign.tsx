'use client';

import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { topLayer } from './layers.js';

/** A modal that renders in place is part of the page. So while the page is covered, it is moved above the layers. */
export function Foreign({ id, flow, children }: { id: string; flow?: string; children: ReactNode }) {
  // Its own loading curtain is about to go, and so is that of its flow.
  const [covering] = useState(() => topLayer(id, flow)?.host);
  if (!covering) return children;
  const style = { position: 'fixed', top: 0, left: 0, right: 0 } as const;
  return createPortal(<div style={style}>{children}</div>, covering.ownerDocument.body);
}
