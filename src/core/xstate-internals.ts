// All that we use of XState beyond its documented API. test/core/xstate pins each part, on the lowest version too.
import {
  type AnyActor,
  type AnyActorLogic,
  type AnyActorRef,
  type AnyEventObject,
  type AnyStateMachine,
  type AnyStateNode,
  fromPromise,
  type StateValue,
} from 'xstate';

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

/** An event does not say who sent it, but the system knows. Of these senders, the actor hears only that they ended. */
export function ignoreEvents(actor: AnyActorRef, isIgnored: (sender: AnyActorRef) => boolean) {
  type Relay = (source: AnyActorRef | undefined, target: AnyActorRef, event: AnyEventObject) => void;
  const system = actor.system as unknown as { _relay: Relay };
  const relay = system._relay;
  system._relay = (source, target, event) => {
    const isEnding = event.actorId === source?.id && /^xstate\.(done|error)\.actor/.test(event.type);
    if (target !== actor || !source || isEnding || !isIgnored(source)) relay(source, target, event);
  };
}

/** Promise logic has no mark of its own, but all of it is made from the same source text. */
export const isPromiseLogic = ({ transition }: AnyActorLogic) =>
  String(transition) === String(fromPromise(async () => {}).transition);

const hiddenRegions = /* @__PURE__ */ new WeakMap<object, AnyStateNode[]>();

function valueWithout(node: AnyStateNode, value: StateValue, regions: AnyStateNode[]): StateValue {
  if (typeof value === 'string') return value;
  const below = Object.entries(value).flatMap(([key, inner]) => {
    const child = node.states[key] as AnyStateNode;
    return regions.includes(child) ? [] : [[key, valueWithout(child, inner as StateValue, regions)]];
  });
  return Object.fromEntries(below);
}

/** XState offers an event to every parallel region. This one event is offered as if these regions were not there. */
export function hideRegions(machine: AnyStateMachine, event: object, regions: AnyStateNode[]) {
  hiddenRegions.set(event, regions);
  if (Object.hasOwn(machine, 'getTransitionData')) return;
  const select = machine.getTransitionData.bind(machine);
  machine.getTransitionData = (snapshot, given) => {
    const hidden = hiddenRegions.get(given);
    if (!hidden) return select(snapshot, given);
    const value = valueWithout(machine.root, snapshot.value, hidden);
    return select({ ...snapshot, value, matches: snapshot.matches.bind(snapshot) }, given);
  };
}

/** The same actor, but for its snapshot. Inspectors read private fields of a reference, so a plain copy will not do. */
export const withSnapshot = (actor: AnyActorRef, getSnapshot: () => unknown): AnyActorRef =>
  Object.assign(Object.create(actor), { getSnapshot });

/** A restored machine has no timers. This sets one. An `after` has its event's type as the id that cancels it. */
export function setTimer(actor: AnyActorRef, event: AnyEventObject, ms: number, id = event.type, target = actor) {
  actor.system.scheduler.schedule(actor, target, event, ms, id);
}

/** The delayed events that an actor has yet to send. */
export const timersOf = (
  actor: AnyActorRef,
): { target: AnyActorRef; event: AnyEventObject; delay: number; id: string }[] =>
  Object.values(actor.system.getSnapshot()._scheduledEvents).filter(({ source }) => source === actor);

/** A reference does not declare these, though every actor has them. */
export const logicOf = (actor: AnyActorRef): AnyActorLogic => (actor as AnyActor).logic;
export const sourceOf = (actor: AnyActorRef) => (actor as AnyActor).src;

/** Frees the `systemId` of an actor that will never start, and those of its children. */
export function discard(actor: AnyActorRef) {
  (actor.system as unknown as { _unregister(actor: AnyActorRef): void })._unregister(actor);
  Object.values<AnyActorRef>(actor.getSnapshot().children ?? {}).forEach(discard);
}

/**
 * A machine starts its children within its own transition. This one tells `onHeld` instead, and waits until it is
 * started, or made to fail without running. Call it on `@xstate.actor`, which comes before any start.
 */
export function holdStart(actor: AnyActorRef, onHeld: (ends: { start(): void; fail(error: unknown): void }) => void) {
  const start = actor.start.bind(actor);
  const fail = (error: unknown) => {
    Object.assign(actor, { logic: fromPromise(() => Promise.reject(error)) });
    start();
  };
  actor.start = () => {
    // A machine starts its first children twice.
    actor.start = () => actor;
    onHeld({ start, fail });
    return actor;
  };
}

/** What `and`, `or`, `not` and `stateIn` leave on the function that they return. Nothing public describes a guard. */
export interface BuiltInGuard {
  check?: unknown;
  guards?: unknown[];
  stateValue?: unknown;
}

/** Guards are told apart by `check`, since a minifier takes their names. */
export const isMadeLike = (guard: BuiltInGuard, sample: unknown) => guard.check === (sample as BuiltInGuard).check;
