import { useSyncExternalStore } from 'react';
import type { AnyActorRef, AnyMachineSnapshot, AnyStateMachine, InspectionEvent, StateValue } from 'xstate';
import { checkout } from '../flows/checkout';

export interface LogLine {
  id: number;
  isFlow: boolean;
  actor: string;
  event: string;
  state: string;
}

interface Recording {
  /** The flow that runs, or ran last. */
  flow: AnyStateMachine;
  step?: StateValue;
  /** Newest first. */
  log: LogLine[];
}

const MOST_LINES = 100;

let recording: Recording = { flow: checkout, log: [] };
const listeners = new Set<() => void>();
const lastStates = new WeakMap<object, string>();

/** Of a modal's substates, only those of `open` are worth a line: submitting, failed and checking. */
function nameOf(value: StateValue) {
  if (typeof value === 'string') return value;
  return value.open && value.open !== 'idle' ? `open.${value.open}` : Object.keys(value).join(', ');
}

/** `xstate.done.actor.cart` reads better as `done`. */
const shorten = (type: string) => type.replace(/^xstate\.(\w+).*/, '$1');

/** An XState inspection observer that notes each change of state in a modal or flow. */
export function record(inspected: InspectionEvent) {
  if (inspected.type !== '@xstate.snapshot') return;
  const actor = inspected.actorRef as AnyActorRef;
  const { machine, value, status } = inspected.snapshot as AnyMachineSnapshot;
  if (actor._parent?.sessionId !== inspected.rootId) return;

  const isStopped = status === 'stopped';
  const state = isStopped ? 'dismissed' : nameOf(value);
  if (state === lastStates.get(actor)) return;
  lastStates.set(actor, state);

  const isFlow = machine.id !== 'modal';
  const id = (recording.log[0]?.id ?? 0) + 1;
  const line = { id, isFlow, actor: actor.id, event: shorten(inspected.event.type), state };
  recording = {
    ...(isFlow ? { flow: machine, step: isStopped ? undefined : value } : recording),
    log: [line, ...recording.log].slice(0, MOST_LINES),
  };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useRecording = () => useSyncExternalStore(subscribe, () => recording);
