import type { AnyStateNode, AnyTransitionDefinition } from 'xstate';
import { actionName, guardName, sourceName } from '../names.js';

/** One transition, in words. It has no targets when it only runs actions, or swallows its event. */
export interface Move {
  event: string;
  label: string;
  /** The event in words, if there is one. */
  trigger?: string;
  targets: readonly AnyStateNode[];
}

export const childrenOf = (node: AnyStateNode): AnyStateNode[] => Object.values(node.states);

export const descendantsOf = (node: AnyStateNode): AnyStateNode[] =>
  childrenOf(node).flatMap((child) => [child, ...descendantsOf(child)]);

export const isInside = ({ parent }: AnyStateNode, outer: AnyStateNode): boolean =>
  parent !== undefined && (parent === outer || isInside(parent, outer));

/** The two states of one box that are, or hold, `from` and `to`. */
export function siblingsAround(from: AnyStateNode, to: AnyStateNode): [AnyStateNode, AnyStateNode] {
  if (from.parent === to.parent || from === to.parent || to === from.parent) return [from, to];
  return from.path.length > to.path.length
    ? siblingsAround(from.parent as AnyStateNode, to)
    : siblingsAround(from, to.parent as AnyStateNode);
}

const listOf = (value: unknown) => [value ?? []].flat();

const actionNames = (actions: unknown) => listOf(actions).map(actionName).join(', ');

const invokedBy = (node: AnyStateNode) =>
  listOf(node.config.invoke).map((it) => sourceName((it as { src: unknown }).src));

/** XState resolves a history state's default only when it is taken. */
const siblingAt = ({ machine, parent }: AnyStateNode, target: string): AnyStateNode =>
  target.startsWith('#')
    ? machine.getStateNodeById(target)
    : (target.split('.').reduce((outer, key) => outer?.states[key], parent) as AnyStateNode);

function triggerOf(node: AnyStateNode, transition: AnyTransitionDefinition) {
  const { eventType } = transition;
  if ('delay' in transition) return `after ${transition.delay}${typeof transition.delay === 'number' ? ' ms' : ''}`;
  if (eventType === `xstate.done.state.${node.id}`) return 'done';
  for (const [index, { id }] of node.invoke.entries()) {
    const which = node.invoke.length > 1 ? `${invokedBy(node)[index]} ` : '';
    if (eventType === `xstate.done.actor.${id}`) return `${which}done`;
    if (eventType === `xstate.error.actor.${id}`) return `${which}error`;
    if (eventType === `xstate.snapshot.${id}`) return `${which}snapshot`;
  }
  return eventType;
}

/** A state's own transitions, each as `event [guard] / actions`, or if `brief` with no word to spare. */
export function movesOf(node: AnyStateNode, withActions: boolean, brief = false): Move[] {
  if (node.type === 'history') {
    const targets = listOf(node.config.target).map((target) => siblingAt(node, target as string));
    return targets.length > 0 ? [{ event: '', label: 'default', targets }] : [];
  }
  return [...node.transitions.values(), node.always ?? []].flatMap((candidates) =>
    candidates.map((transition, index) => {
      const { guard, actions, target: targets = [] } = transition;
      const condition = guard ? guardName(guard) : index > 0 && 'else';
      // What it does is all there is to say of a transition that goes nowhere.
      const effect = targets.length === 0 ? actionNames(actions) || 'ignored' : withActions && actionNames(actions);
      const trigger = triggerOf(node, transition);
      const parts = brief
        ? [trigger, guard && `[${condition}]`]
        : [trigger || 'always', condition && `[${condition}]`, effect && `/ ${effect}`];
      return { event: transition.eventType, trigger, label: parts.filter(Boolean).join(' '), targets };
    }),
  );
}

/** What a state does by itself. Read from its config, since XState adds its timers to `entry` and `exit`. */
export function activitiesOf(node: AnyStateNode) {
  const { entry, exit } = node.config;
  const activities = { entry: actionNames(entry), invoke: invokedBy(node).join(', '), exit: actionNames(exit) };
  return Object.entries(activities).flatMap(([kind, names]) => (names ? `${kind} / ${names}` : []));
}
