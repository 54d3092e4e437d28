// Reads what a machine invokes.
import type { AnyActorLogic, AnyActorRef, AnyStateNode, StateValue } from 'xstate';
import { isObject } from '../../core/contract/errors.js';

export const isLogic = (value: unknown): value is AnyActorLogic => isObject(value) && 'getInitialSnapshot' in value;

/** The active states, from the root down. */
export function activeNodes(node: AnyStateNode, value: StateValue | undefined): AnyStateNode[] {
  const below = typeof value === 'string' ? [[value, undefined] as const] : Object.entries(value ?? {});
  return [node, ...below.flatMap(([key, inner]) => activeNodes(node.states[key] as AnyStateNode, inner))];
}

/** The states that are entered along with a node. */
export function enteredWith(node: AnyStateNode): AnyStateNode[] {
  const { type, states, initial } = node;
  const below = type === 'parallel' ? Object.values(states) : type === 'compound' ? initial.target : [];
  return [node, ...below.flatMap(enteredWith)];
}

export const nameOf = (node: AnyStateNode) => node.path.join('.') || node.id;

export const isActive = (actor: AnyActorRef) => actor.getSnapshot().status === 'active';

/** The actors that a state invokes, each with its logic, if the machine has any by that name. */
export function invokedBy(node: AnyStateNode) {
  const configs = [node.config.invoke].flat() as { src: unknown }[];
  return node.invoke.map((invoke, index) => {
    const src = configs[index]?.src;
    const logic: unknown = typeof src === 'string' ? node.machine.implementations.actors[src] : src;
    return { invoke, logic: isLogic(logic) ? logic : undefined };
  });
}

export interface Invoked {
  actor: AnyActorRef;
  logic: AnyActorLogic;
  /** The state that invokes it. */
  node: AnyStateNode;
  invoke: AnyStateNode['invoke'][number];
}

/** The running actors that a machine's active states invoke, with those of its nested machines. */
export function invokedBelow(parent: AnyActorRef): Invoked[] {
  const { machine, value, children } = parent.getSnapshot();
  if (!machine) return [];
  return activeNodes(machine.root, value).flatMap((node) =>
    invokedBy(node).flatMap(({ invoke, logic }) => {
      const actor: AnyActorRef | undefined = children[invoke.id];
      return logic && actor && isActive(actor) ? [{ actor, logic, node, invoke }, ...invokedBelow(actor)] : [];
    }),
  );
}
