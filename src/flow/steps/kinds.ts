// Tells what a step's logic is: a modal, a task, or a machine of those.
import type { AnyActorLogic, AnyStateNode } from 'xstate';
import type { Content } from '../../core/contract/content.js';
import { isMachine } from '../../core/contract/definition.js';
import { isPromiseLogic } from '../../core/xstate-internals.js';
import { enteredWith, invokedBy } from './invoked.js';

/** The content of each logic that `fromModal` made. */
export const contents = /* @__PURE__ */ new WeakMap<object, Content>();

export const contentOf = (logic: object) => contents.get(logic);

/** A task is any actor that does work of its own: all but modals and machines. */
export const isTask = (logic: AnyActorLogic) => !contentOf(logic) && !isMachine(logic);

/** What only listens has no result to wait for, and may be started any number of times. */
export const isWork = ({ logic, invoke }: { logic: AnyActorLogic; invoke?: { onDone?: unknown } }) =>
  isTask(logic) && (isPromiseLogic(logic) || Boolean(invoke?.onDone));

export const allNodes = (node: AnyStateNode): AnyStateNode[] => [node, ...Object.values(node.states).flatMap(allNodes)];

const leaves = /* @__PURE__ */ new WeakMap<object, AnyActorLogic[]>();

/** The modals and tasks that a logic is, or may invoke. */
export function leavesOf(logic: AnyActorLogic | undefined): AnyActorLogic[] {
  if (!isMachine(logic)) return logic ? [logic] : [];
  if (!leaves.has(logic)) {
    // A machine may invoke itself.
    leaves.set(logic, []);
    const invoked = allNodes(logic.root).flatMap(invokedBy);
    leaves.set(logic, [...new Set(invoked.flatMap((actor) => leavesOf(actor.logic)))]);
  }
  return leaves.get(logic) ?? [];
}

export const showsModals = (logic: AnyActorLogic | undefined) => leavesOf(logic).some(contentOf);

export const runsNoTask = (logic: AnyActorLogic) => !leavesOf(logic).some(isTask);

/** Whether starting this logic is sure to run no task. */
export function startsWithoutTask(logic: AnyActorLogic | undefined): boolean {
  if (!logic || !isMachine(logic)) return Boolean(logic && contentOf(logic));
  return enteredWith(logic.root).every(
    (node) => !node.always && invokedBy(node).every((actor) => startsWithoutTask(actor.logic)),
  );
}
