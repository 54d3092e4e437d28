import type {
  AnyActorRef,
  AnyActorScope,
  AnyEventObject,
  AnyMachineSnapshot,
  AnyStateMachine,
  AnyStateNode,
} from 'xstate';
import { isMachine } from '../../core/contract/definition.js';
import { fault } from '../../core/contract/errors.js';
import { setTimer } from '../../core/xstate-internals.js';
import { activeNodes, invokedBy } from '../steps/invoked.js';
import { isTask } from '../steps/kinds.js';
import type { SavedFlow } from './checkpoint.js';

interface Terms {
  /** The input of this run. */
  input: unknown;
  repeatable: readonly string[];
  /** Told which event had started each restored actor. */
  noteCause(child: AnyActorRef, event: AnyEventObject | undefined): void;
}

/** A machine's persisted snapshot, and what remains to be done once it has an actor. */
interface Draft {
  snapshot: object;
  /** Makes the children's input, and gives what to do when the flow starts. */
  complete(self: AnyActorRef, children: Record<string, AnyActorRef>): (() => void)[];
}

function interruption(task: string) {
  const error = fault(
    `"${task}" was cut off, and may or may not have taken effect. If it is safe to run again, list it in \`repeatable\`.`,
  );
  return Object.assign(error, { name: 'InterruptedError' });
}

function draftOf(machine: AnyStateMachine, saved: SavedFlow, terms: Terms): Draft {
  const { context } = saved;
  const { value, status } = machine.resolveState({ value: saved.value, context });
  const nodes = activeNodes(machine.root, value);

  const actors = nodes.flatMap(invokedBy).flatMap(({ invoke, logic }) => {
    const { done, event, flow } = saved.children[invoke.id] ?? {};
    if (done) return [];
    if (!logic) throw new Error(`The machine has no actor "${invoke.src}"`);
    if (isMachine(logic) && !flow) throw new Error(`The record has no place for the nested flow "${invoke.id}"`);
    const nested = isMachine(logic) && flow ? draftOf(logic, flow, terms) : undefined;
    const isCutOff =
      isTask(logic) && ![invoke.id, invoke.src].some((name) => terms.repeatable.includes(name as string));
    // XState starts the children whose snapshot is active, with the input that it holds.
    const snapshot = nested?.snapshot ?? { status: isCutOff ? 'stopped' : 'active' };
    return [{ invoke, event, nested, isCutOff, snapshot }];
  });

  const wasBusy = Object.keys(saved.children).length > 0;
  const isIdle = actors.length === 0 && nodes.every(({ after }) => after.length === 0);
  if (status !== 'active' || (wasBusy && isIdle)) throw new Error(`Nothing happens in state ${JSON.stringify(value)}`);

  const history = Object.entries(saved.history ?? {}).map(([id, ids]) => [id, ids.map((id) => ({ id }))]);
  const children = actors.map(({ invoke: { id, src, systemId }, snapshot }) => [id, { src, systemId, snapshot }]);
  return {
    snapshot: {
      status,
      value,
      context,
      historyValue: Object.fromEntries(history),
      children: Object.fromEntries(children),
    },
    complete(self, refs) {
      const onStart = nodes.flatMap((node) => timersOf(node, self, context));
      for (const { invoke, event, nested, isCutOff, snapshot } of actors) {
        const { id, input } = invoke;
        const ref = refs[id] as AnyActorRef;
        terms.noteCause(ref, event);
        if (nested) {
          onStart.push(...nested.complete(ref, ref.getSnapshot().children));
        } else if (isCutOff) {
          onStart.push(() => self.send({ type: `xstate.error.actor.${id}`, error: interruption(id), actorId: id }));
        } else {
          const args = { context, self, event: event ?? { type: 'xstate.init', input: terms.input } };
          Object.assign(snapshot, { input: typeof input === 'function' ? input(args) : input });
        }
      }
      return onStart;
    },
  };
}

/** A restored state's `after` timers start over. */
function timersOf(node: AnyStateNode, self: AnyActorRef, context: object) {
  const delays = new Map(node.after.map(({ eventType, delay }) => [eventType, delay]));
  return [...delays].map(([type, delay]) => {
    const given = typeof delay === 'string' ? node.machine.implementations.delays[delay] : delay;
    const ms =
      typeof given === 'function' ? given({ context, event: { type }, self, system: self.system }, undefined) : given;
    return () => setTimer(self, { type }, ms as number);
  });
}

/** Gives a machine's snapshot at a saved place, and the work to do on starting. Throws if it does not fit. */
export function restore(machine: AnyStateMachine, saved: SavedFlow, scope: AnyActorScope, terms: Terms) {
  const draft = draftOf(machine, saved, terms);
  const snapshot: AnyMachineSnapshot = machine.restoreSnapshot(draft.snapshot as never, scope);
  try {
    return { snapshot, onStart: draft.complete(scope.self, snapshot.children) };
  } catch (error) {
    for (const child of Object.values<AnyActorRef>(snapshot.children)) scope.stopChild(child);
    throw error;
  }
}
