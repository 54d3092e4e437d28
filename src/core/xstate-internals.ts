// All that we use of XState beyond its documented API. test/core/xstate pins each part, on the lowest version too.
import type { AnyActorRef, AnyEventObject } from 'xstate';

/** Actor logic is told nothing of who invoked it, and a step must reach the machines above it. */
export const parentOf = (actor: AnyActorRef): AnyActorRef | undefined => actor._parent;

/** The field that the Stately inspector reads an actor's parent from, for a stand-in that is shown to it. */
export const parentField = (actor: AnyActorRef) => ({ _parent: actor._parent });

/**
 * A machine whose own action throws leaves its children running: their modals would stay, and their tasks go on.
 * `stop()` throws for a child, but every kind of logic takes the event that it would have sent.
 */
export function stopOrphans(machine: AnyActorRef) {
  for (const child of Object.values<AnyActorRef | undefined>(machine.getSnapshot().children ?? {})) {
    if (child?.getSnapshot().status === 'active') child.send({ type: 'xstate.stop' });
  }
}

/** XState's own `stop()` runs no action, so every modal would stay and every `await` hang. */
export function replaceStop(actor: AnyActorRef, stop: () => void) {
  actor.stop = () => {
    stop();
    return actor;
  };
}

/** The same actor, but for its snapshot. Inspectors read private fields of a reference, so a plain copy will not do. */
export const withSnapshot = (actor: AnyActorRef, getSnapshot: () => unknown): AnyActorRef =>
  Object.assign(Object.create(actor), { getSnapshot });

/** A restored state's `after` timers are not set. This sets one under the id that leaving the state cancels. */
export function setTimer(actor: AnyActorRef, event: AnyEventObject, ms: number) {
  actor.system.scheduler.schedule(actor, actor, event, ms, event.type);
}

/** What `and`, `or`, `not` and `stateIn` leave on the function that they return. Nothing public describes a guard. */
export interface BuiltInGuard {
  check?: unknown;
  guards?: unknown[];
  stateValue?: unknown;
}

/** Guards are told apart by `check`, since a minifier takes their names. */
export const isMadeLike = (guard: BuiltInGuard, sample: unknown) => guard.check === (sample as BuiltInGuard).check;
