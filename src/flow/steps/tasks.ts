import { type AnyActorLogic, type AnyStateNode, fromPromise, type PromiseActorLogic } from 'xstate';
import { isMachine } from '../../core/contract/definition.js';
import { describe, fault } from '../../core/contract/errors.js';
import { contentOf } from './from-modal.js';
import { invokedBy } from './invoked.js';

/** Makes a step of an async function. Its first argument is the route's `props`, and its result the step's answer. */
export function defineTask<TResult, TProps = undefined>(
  work: (props: TProps, tools: { signal: AbortSignal }) => TResult | Promise<TResult>,
): PromiseActorLogic<TResult, TProps> {
  if (typeof work !== 'function') throw fault(`defineTask() was given ${describe(work)}. Pass an async function.`);
  return fromPromise(async ({ input, signal }) => work(input, { signal }));
}

/** A task is any actor that does work of its own: all but modals and machines. */
export const isTask = (logic: AnyActorLogic) => !contentOf(logic) && !isMachine(logic);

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
