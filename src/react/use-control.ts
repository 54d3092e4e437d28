'use client';

import { shallowEqual, useSelector } from '@xstate/react';
import { useMemo, useRef } from 'react';
import type { SnapshotFrom } from 'xstate';
import type { ModalControl, ModalState } from '../core/contract/control.js';
import type { ModalActor } from '../core/contract/manager.js';
import { type Commands, promptOf } from '../core/runtime/commands.js';
import { canGoBack, type ModalEntry } from '../core/runtime/entry.js';
import type { Runtime } from '../core/runtime/runtime.js';
import { useKept } from './use-kept.js';

function selectModal({ value, context }: SnapshotFrom<ModalActor>) {
  const [state, substate] = typeof value === 'string' ? [value] : (Object.entries(value)[0] ?? []);
  return {
    state: state as ModalState,
    submitting: substate === 'submitting',
    // `throw undefined` is a failure too.
    error: context.failure && (context.failure.error ?? null),
    revision: context.revision,
  };
}

/** All of a control but `isTop`. It keeps its identity until the modal changes. */
export function useControlFields(entry: ModalEntry, commands: Commands, overrides = entry.overrides) {
  const modal = useSelector(entry.actor as ModalActor, selectModal, shallowEqual);
  const prompt = useKept(entry, promptOf);
  const validating = useSelector(prompt, (snapshot) => snapshot?.value === 'validating');
  const problem = useSelector(prompt, (snapshot) => snapshot?.context.problem);
  const couldGoBack = useRef(false);

  return useMemo(() => {
    const { id, step } = entry;
    const isOpen = modal.state === 'opening' || modal.state === 'open';
    // While it leaves, the flow is already at another step.
    if (isOpen) couldGoBack.current = canGoBack(entry);
    return {
      ...commands,
      id,
      isOpen,
      state: modal.state,
      pending: modal.submitting || validating,
      error: problem ?? modal.error,
      canGoBack: couldGoBack.current,
      previous: step?.previous,
      position: step?.position,
      ...overrides,
    };
  }, [entry, commands, modal, validating, problem, overrides]);
}

/** A control that changes with `isTop` only for a holder that reads it: opening a modal above renders no other. */
export function useControl(
  runtime: Runtime,
  entry: ModalEntry,
  fields: Omit<ModalControl, 'isTop'>,
  isTop: boolean,
): ModalControl {
  const readsTop = useRef(false);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the last one is there to renew the object
  return useMemo(
    () => ({
      ...fields,
      get isTop() {
        readsTop.current = true;
        return runtime.isTop(entry);
      },
    }),
    [runtime, fields, readsTop.current ? isTop : undefined],
  );
}
