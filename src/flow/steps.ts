import { type AnyActorLogic, type AnyStateNode, fromPromise, type PromiseActorLogic } from 'xstate';
import { isMachine } from '../core/definition.js';
import { describe, fault, isObject } from '../core/errors.js';
import { contentOf } from './from-modal.js';

/** Makes a step of an async function. Its first argument is the route's `props`, and its result the step's answer. */
export function defineTask<TResult, TProps = undefined>(
  work: (props: TProps, tools: { signal: AbortSignal }) => TResult | Promise<TResult>,
): PromiseActorLogic<TResult, TProps> {
  if (typeof work !== 'function') throw fault(`defineTask() was given ${describe(work)}. Pass an async function.`);
  return fromPromise(async ({ input, signal }) => work(input, { signal }));
}

export const isLogic = (value: unknown): value is AnyActorLogic => isObject(value) && 'getInitialSnapshot' in value;

/** A task is any actor that does work of its own: all but modals and machines. */
export const isTask = (logic: AnyActorLogic) => !contentOf(logic) && !isMachine(logic);

/** The actors that a state invokes, each with its logic, if the machine has any by that name. */
export function invokedBy(node: AnyStateNode) {
  const configs = [node.config.invoke].flat() as { src: unknown }[];
  return node.invoke.map((invoke, index) => {
    const src = configs[index]?.src;
    const logic: unknown = typeof src === 'string' ? node.machine.implementations.actors[src] : src;
    return { invoke, logic: isLogic(logic) ? logic : undefined };
  });
}

/** The states that are entered along with a node. */
function enteredWith(node: AnyStateNode): AnyStateNode[] {
  const { type, states, initial } = node;
  const below = type === 'parallel' ? Object.values(states) : type === 'compound' ? initial.target : [];
  return [node, ...below.flatMap(enteredWith)];
}

/** Whether starting this logic is sure to run no task. */
export function startsWithoutTask(logic: AnyActorLogic | undefined): boolean {
  if (!logic || !isMachine(logic)) return Boolean(logic && contentOf(logic));
  return enteredWith(logic.root).every(
    (node) => !node.always && invokedBy(node).every((actor) => startsWithoutTask(actor.logic)),
  );
}
