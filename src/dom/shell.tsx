'use client';

import { useLayoutEffect } from 'react';
import { createPortal } from 'react-dom';
import type { ShellProps } from '../core/control.js';

export function DefaultShell({ modal, aria, children }: ShellProps) {
  const { isOpen, entered, exited } = modal;
  useLayoutEffect(() => (isOpen ? entered() : exited()), [isOpen, entered, exited]);
  return createPortal(<div {...aria}>{children}</div>, document.body);
}
