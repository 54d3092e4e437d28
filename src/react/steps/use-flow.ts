'use client';

import { useContext, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { fault } from '../../core/contract/errors.js';
import type { FlowControl } from '../../core/contract/flow-control.js';
import { ControlContext, ShellContext } from '../context.js';

/** The control of the flow that this component is in: its steps, and the moves between them. */
export function useFlow<TSteps extends string | object = string>(): FlowControl<TSteps>;
export function useFlow(): unknown {
  const store = useContext(ShellContext)?.entry.store;
  const modal = useContext(ControlContext);
  if (!store || !modal) throw fault("useFlow() was called outside a flow. Call it in a flow's step or layout.");
  const latest = useSyncExternalStore(store.subscribe, store.getControl);

  // A step that is leaving goes on showing what it showed, and steers nothing. Nor does one that is away.
  const shown = useRef(latest);
  const steers = useRef(true);
  if (modal.isOpen) shown.current = latest;
  useLayoutEffect(() => {
    steers.current = modal.isOpen;
    return () => {
      steers.current = false;
    };
  }, [modal.isOpen]);

  const moves = useMemo(() => {
    const control = () => (steers.current ? store.getControl() : undefined);
    return {
      back: () => control()?.back(),
      dismiss: (reason?: object) => control()?.dismiss(reason),
      goTo: (step: string) => control()?.goTo(step),
      edit: (step: string) => control()?.edit(step),
    };
  }, [store]);
  const facts = shown.current;
  return useMemo(() => ({ ...facts, ...moves }), [facts, moves]);
}
