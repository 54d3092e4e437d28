'use client';

import type { CurtainProps } from '../react/platform.js';

export function Curtain({ busy, config }: CurtainProps) {
  return busy ? <div role="status">{config.labels.pending}</div> : null;
}
