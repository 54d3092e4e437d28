import {
  type AnyActorLogic,
  type AnyActorRef,
  type AnyActorScope,
  type AnyEventObject,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  createActor,
} from 'xstate';
import { isMachine } from '../../../core/contract/definition.js';
import { discard, setTimer } from '../../../core/xstate-internals.js';
import { contextWithin, outputOf, type Plan, planOf } from '../../path/plan.js';
import { emptyTrail, type FlowContext } from '../../path/trail.js';
import { activeNodes, invokedBy } from '../../steps/invoked.js';
import { isWork } from '../../steps/kinds.js';
import { refill } from '../values/holes.js';
import type { Return, SavedFlow } from './saved-flow.js';

export interface Terms {
  /** Gives the logic that fails in place of a task that was cut off, or nothing if the task may run again. */
  cutOff(id: string, src: unknown): AnyActorLogic | undefined;
  /** A nested machine starts anew, as the record has no place for it. */
  noteUnknown(): void;
  noteCause(child: AnyActorRef, event: AnyEventObject | undefined): void;
  noteResumed(machine: AnyActorRef, before: Return | undefined): void;
}

function once<T>(make: () => T) {
  let made: [T] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}

/** Gives a saved context what it has lost and a new run brings again, such as the functions in its input. */
export function refillContext(machine: AnyStateMachine, saved: SavedFlow, input: () => unknown, self: AnyActorRef) {
  const { context } = machine.config;
  const fresh = once(() => (typeof context === 'function' ? context({ input: input(), self, spawn() {} }) : context));
  refill(saved.context, fresh);
  if (saved.before) refill(saved.before.flow.context, fresh);
}

/** Makes again the outputs of nested flows that were not stored. */
function withOutputs(plan: Plan, context: FlowContext): FlowContext {
  const path = [...context.path];
  for (const [index, visit] of path.entries()) {
    const step = plan.steps.get(visit.step);
    const inner = planOf(step?.logic);
    if (!step || !inner || !visit.trail || !visit.missing) continue;
    try {
      const within = withOutputs(
        inner,
        contextWithin(plan, { ...context, path: path.slice(0, index) }, step, visit.trail),
      );
      const trail = { path: within.path, undone: within.undone };
      path[index] = { ...visit, trail, answer: outputOf(inner, within), missing: undefined };
    } catch {
      // It reads an answer that stays missing, and so stays missing too.
    }
  }
  return { ...context, path };
}

/** A restored state's `after` timers start over. */
function delaysOf(node: AnyStateNode, self: AnyActorRef, context: object) {
  const delays = new Map(node.after.map(({ eventType, delay }) => [eventType, delay]));
  return [...delays].map(([type, delay]) => {
    const given = typeof delay === 'string' ? node.machine.implementations.delays[delay] : delay;
    const ms =
      typeof given === 'function' ? given({ context, event: { type }, self, system: self.system }, undefined) : given;
    return { event: { type }, delay: ms as number, id: type, to: undefined };
  });
}

/** The machine, starting from a place. A child cannot be given a snapshot whose own children have input. */
function resuming(machine: AnyStateMachine, saved: SavedFlow, input: () => unknown, terms: Terms): AnyActorLogic {
  let restored: ReturnType<typeof restore>;
  return Object.assign(Object.create(machine), {
    getInitialSnapshot(scope: AnyActorScope) {
      refillContext(machine, saved, input, scope.self);
      restored = restore(machine, saved, input, scope, terms);
      return restored.snapshot;
    },
    start: () => restored.start(),
  });
}

/** Gives a machine's snapshot at a saved place, and what to do when it starts. Throws if the place does not fit. */
export function restore(
  machine: AnyStateMachine,
  saved: SavedFlow,
  input: () => unknown,
  scope: AnyActorScope,
  terms: Terms,
) {
  const { self } = scope;
  const plan = planOf(machine);
  const context = plan ? withOutputs(plan, saved.context as unknown as FlowContext) : saved.context;
  const { value, status } = machine.resolveState({ value: saved.value, context });
  const nodes = activeNodes(machine.root, value);
  const invoked = nodes.flatMap(invokedBy).filter(({ invoke }) => !saved.children[invoke.id]?.done);
  const timers = [...nodes.flatMap((node) => delaysOf(node, self, context)), ...(saved.timers ?? [])];

  // Format 1 has no timers, so a state that raises an event may have been waiting for it.
  const raises =
    !saved.timers && nodes.some(({ entry }) => entry.some((action) => Object(action).type === 'xstate.raise'));
  const wasBusy = raises || Object.keys(saved.children).length > 0;
  if (status !== 'active' || (wasBusy && invoked.length + timers.length === 0)) {
    throw new Error(`Nothing happens in state ${JSON.stringify(value)}`);
  }

  function childOf({ invoke, logic }: (typeof invoked)[number]): AnyActorRef {
    const { id, src, systemId } = invoke;
    if (!logic) throw new Error(`The machine has no actor "${src}"`);
    const { flow, waiting, event } = saved.children[id] ?? {};
    const ownInput = once(() =>
      typeof invoke.input === 'function'
        ? invoke.input({ context, self, event: event ?? { type: 'xstate.init', input: input() } })
        : invoke.input,
    );
    const options = { id, src, systemId, parent: self, syncSnapshot: Boolean(invoke.onSnapshot) };

    const failing = isWork({ logic, invoke }) && !waiting ? terms.cutOff(id, src) : undefined;
    if (failing) return createActor(failing, options);
    if (isMachine(logic) && flow) {
      const step = plan?.steps.get(id);
      if (plan && step && planOf(logic) && flow.context.input === undefined) {
        flow.context.input = contextWithin(plan, context as FlowContext, step, emptyTrail).input;
      }
      return createActor(resuming(logic, flow, ownInput, terms), options);
    }
    if (isMachine(logic)) terms.noteUnknown();
    const child = createActor(logic, { ...options, input: ownInput() });
    terms.noteCause(child, event);
    return child;
  }

  const history = Object.entries(saved.history ?? {}).map(([id, ids]) => [id, ids.map((id) => ({ id }))]);
  const bare = { status, value, context, historyValue: Object.fromEntries(history), children: {} };
  const snapshot: AnyMachineSnapshot = machine.restoreSnapshot(bare as never, scope);
  const children: Record<string, AnyActorRef> = snapshot.children;
  try {
    for (const actor of invoked) {
      children[actor.invoke.id] = childOf(actor);
      const { status, error } = (children[actor.invoke.id] as AnyActorRef).getSnapshot();
      if (status === 'error') throw error;
    }
  } catch (error) {
    for (const child of Object.values(children)) discard(child);
    throw error;
  }
  terms.noteResumed(self, saved.before);

  function start() {
    for (const child of Object.values(children)) child.start();
    for (const { event, delay, id, to } of timers) setTimer(self, event, delay, id, children[to ?? ''] ?? self);
  }
  return { snapshot, start };
}
