import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateNode, StateValue } from 'xstate';
import { isMachine } from '../../core/contract/definition.js';
import { fault } from '../../core/contract/errors.js';
import { activeNodes, invokedBy } from '../steps/invoked.js';
import { toStorable } from './json.js';

/** A flow's place, as it is stored. */
export interface SavedFlow {
  /** The active state. In a `setupFlow` flow, the step's name. */
  value: StateValue;
  context: Record<string, unknown>;
  /** What history states remember, by state id. */
  history?: Record<string, string[]>;
  /** The actors that the active states invoke, by id. */
  children: Record<string, SavedChild>;
}

interface SavedChild {
  /** It had finished, and its state stayed active. */
  done?: true;
  /** The event that started it, if its input is made from that. */
  event?: AnyEventObject;
  /** A nested flow's place. */
  flow?: SavedFlow;
}

export interface Witness {
  isSecret(text: string): boolean;
  /** The event that started an actor. */
  causeOf(child: AnyActorRef): AnyEventObject | undefined;
}

/**
 * Unlike XState's persisted snapshot, this holds no actor's input. Props may hold JSX and functions, so they are
 * made again from the context on resuming.
 */
export function checkpointOf(actor: AnyActorRef, witness: Witness): SavedFlow {
  const { machine, value, context, children, historyValue } = actor.getSnapshot() as AnyMachineSnapshot;
  const invoked = activeNodes(machine.root, value).flatMap(invokedBy);
  const stored = toStorable(context, 'context', witness.isSecret) as SavedFlow['context'];

  const spawned = Object.keys(children).find((id) => children[id] && !invoked.some(({ invoke }) => invoke.id === id));
  if (spawned) throw fault(`"${spawned}" was spawned, and so cannot be restored. Invoke it from a state.`);

  function save({ invoke, logic }: (typeof invoked)[number]): [string, SavedChild] {
    const { id } = invoke;
    const child: AnyActorRef | undefined = children[id];
    if (!logic || child?.getSnapshot().status !== 'active') return [id, { done: true }];
    if (isMachine(logic)) return [id, { flow: checkpointOf(child, witness) }];
    const cause = witness.causeOf(child);
    const event = cause && readsEvent(invoke.input, context, cause, actor) ? { ...cause } : undefined;
    return [id, { event: toStorable(event, 'event', witness.isSecret) as SavedChild['event'] }];
  }

  const remembered = Object.entries<AnyStateNode[]>(historyValue).map(([id, nodes]) => [
    id,
    nodes.map((node) => node.id),
  ]);
  return {
    value,
    context: stored,
    ...(remembered.length > 0 && { history: Object.fromEntries(remembered) }),
    children: Object.fromEntries(invoked.map(save)),
  };
}

/** An event that nothing will read again is not stored: it may hold a password, or what JSON cannot. */
function readsEvent(input: unknown, context: unknown, event: AnyEventObject, self: AnyActorRef) {
  let reads = false;
  const args = {
    context,
    self,
    get event() {
      reads = true;
      return event;
    },
  };
  if (typeof input === 'function') input(args);
  return reads;
}
