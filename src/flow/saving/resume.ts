// From a record to a snapshot: at its place if that fits, and else at the nearest one before it that does.
import type { AnyActorScope, AnyStateMachine } from 'xstate';
import { restore, type Terms } from './place/restore.js';
import { atMisfit, atMissing, atModalBefore, hasWall } from './place/rewind.js';
import type { Return, SavedFlow } from './place/saved-flow.js';
import type { FlowRecord } from './record/format.js';

export type Resumed =
  | ({ status: 'resumed'; tasksSince: string[]; isEarlier: boolean; cause?: unknown } & ReturnType<typeof restore>)
  /** `isWalled`: to start afresh would cross `back: false`. */
  | { status: 'unfit'; cause: unknown; isWalled: boolean };

interface Call {
  machine: AnyStateMachine;
  scope: AnyActorScope;
  input: unknown;
  terms: Terms;
  repeatable: readonly string[];
}

export function resume(record: FlowRecord & { state: SavedFlow }, isMigrated: boolean, call: Call): Resumed {
  const { machine, scope, input, terms, repeatable } = call;
  const { state, failures = 0, isUnshown } = record;
  let place: Return = { flow: state, tasks: record.tasksSince ?? [] };
  let cause: unknown;

  function goTo(earlier: Return | undefined) {
    if (earlier) place = { flow: earlier.flow, tasks: [...place.tasks, ...earlier.tasks] };
    return Boolean(earlier);
  }
  function goBack() {
    if (!goTo(atModalBefore(machine, place.flow))) return false;
    goTo(atMissing(machine, place.flow, repeatable));
    return true;
  }

  try {
    // `migrate` has said where to go on.
    if (!isMigrated && goTo(atMisfit(machine, state))) cause = new Error('Its steps have changed since it was saved');
    // Each failure with no answer since the last leads one step further back, so that visits cannot fail for ever.
    if ((isUnshown || failures > 1) && !goBack() && failures > 1) {
      return { status: 'unfit', cause: new Error('It has failed twice at the same place'), isWalled: false };
    }
    for (;;) {
      try {
        const restored = restore(machine, place.flow, () => input, scope, terms);
        return { status: 'resumed', ...restored, tasksSince: place.tasks, isEarlier: place.flow !== state, cause };
      } catch (error) {
        cause ??= error;
        if (!goBack()) return { status: 'unfit', cause, isWalled: failures === 0 && hasWall(machine, place.flow) };
      }
    }
  } catch (error) {
    return { status: 'unfit', cause: cause ?? error, isWalled: false };
  }
}
