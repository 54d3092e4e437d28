import type { AnyActorRef } from 'xstate';
import { promptOf } from '../../core/runtime/commands.js';
import type { ModalEntry } from '../../core/runtime/entry.js';
import type { Level } from './step-link.js';

/** A step's modal, with where in its flow it belongs. */
export interface Showing {
  readonly entry: ModalEntry;
  /** Its state in each machine above it, nearest first. */
  readonly places: (Level & { round: number; fresh?: boolean })[];
  /** Aborts when the flow leaves the step. */
  readonly left: AbortSignal;
}

export const isLive = ({ entry, left }: Showing) => !entry.outcome && !left.aborted;

/** It no longer waits for its turn or its code. */
export const isReady = ({ entry: { actor } }: Showing) => actor?.getSnapshot().matches('waiting') === false;

/** The actors whose snapshots `statusOf` reads. */
export const actorsOf = ({ entry }: Showing) =>
  [entry.actor, promptOf(entry)].flatMap<AnyActorRef>((actor) => actor ?? []);

/** The control's `pending` and `error`. */
export function statusOf({ entry }: Showing) {
  const modal = entry.actor?.getSnapshot();
  const prompt = promptOf(entry)?.getSnapshot();
  const failure = modal?.context.failure;
  return {
    pending: Boolean(modal?.matches({ open: 'submitting' }) || prompt?.matches('validating')),
    error: prompt?.context.problem ?? (failure && (failure.error ?? null)),
  };
}

/** Gives the earlier object while no member has changed, so that React can tell. */
export const unlessSame = <T extends object>(earlier: T | undefined, next: T) =>
  earlier &&
  Object.keys({ ...earlier, ...next }).every((key) => Object.is(earlier[key as keyof T], next[key as keyof T]))
    ? earlier
    : next;
