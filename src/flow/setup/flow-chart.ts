// The chart of a `setupFlow` flow: a state for each step, and an edge for each branch and each way back.
import type { Branch, Plan, Step } from '../path/plan.js';
import type { FlowContext } from '../path/trail.js';
import { inputFor } from '../path/visits.js';
import { isTask } from '../steps/kinds.js';

/** Raised once `heading` is set. Its edges start at the root, so there is one for each step, and not for each pair. */
export const JUMP = 'flow.jump';

const START = '(start)';

/** The state that decides whether a step is skipped. */
export const gateOf = (name: string) => `(skip ${name}?)`;

const entryOf = ({ steps }: Plan, name: string) => (steps.get(name)?.skip ? gateOf(name) : name);

export const guardNameOf = ({ label }: Branch, index: number) => label || `branch ${index + 1}`;
export const cameFrom = (name: string) => `came from ${name}`;
export const headsFor = (name: string) => `jumps to ${name}`;

/** Which edge a guard or an action is on. With no `name`, it is one of `initial`. */
export interface Edge {
  name?: string;
  index?: number;
  to?: string;
  /** The event carries the step's answer. */
  isAnswer?: boolean;
}

/** Params are computed, as charts would print static ones beside the name. */
const named = (type: string, edge: Edge) => ({ type, params: () => edge });

function branchesOf(plan: Plan, step: Step | undefined, edgeTo: (to: string) => object, isAnswer = false) {
  const branches = step?.next ?? plan.initial;
  const edges = branches.map((branch, index) => ({
    ...edgeTo(branch.to),
    ...((branch.when || branch.label) && {
      guard: named(guardNameOf(branch, index), { name: step?.name, index, isAnswer }),
    }),
  }));
  const hasDefault = branches.some(({ when }) => !when);
  return hasDefault ? edges : [...edges, { actions: named('failForNoBranch', { name: step?.name }) }];
}

/** Edges that are taken with no answer: from the start, or past a skipped step. */
const passagesOf = (plan: Plan, step?: Step) => branchesOf(plan, step, (to) => ({ target: entryOf(plan, to) }));

const targetsOf = ({ next, onError, onDismiss }: Step) => [...next.map(({ to }) => to), onError, onDismiss];

/** The steps that Back usually leads to: those just before this one, looking past tasks. The root takes the rest. */
function stepsBefore(plan: Plan, step: Step) {
  const found = new Set<Step>();
  const search = ({ name }: Step) => {
    for (const other of plan.steps.values()) {
      if (found.has(other) || !targetsOf(other).includes(name)) continue;
      found.add(other);
      if (isTask(other.logic)) search(other);
    }
  };
  search(step);
  return [...found].filter((other) => other !== step && !isTask(other.logic));
}

function stateOf(plan: Plan, step: Step) {
  const { name, onError, onDismiss } = step;
  // `reenter` makes a step that leads to itself open anew.
  const edge = (to: string, action: string, target = entryOf(plan, to)) => ({
    target,
    reenter: target === name,
    actions: named(action, { name, to }),
  });
  const back = step.back === false || isTask(step.logic) ? [] : stepsBefore(plan, step);
  return {
    invoke: {
      id: name,
      src: name,
      input: ({ context }: { context: FlowContext }) => inputFor(plan, step, context),
      onDone: branchesOf(plan, step, (to) => edge(to, 'keepAnswer'), true),
      ...(onError && { onError: edge(onError, 'keepError') }),
    },
    on: {
      ...(onDismiss && { 'modal.dismissed': edge(onDismiss, 'keepDismissal') }),
      ...(back.length > 0 && {
        'modal.back': back.map(({ name: to }) => ({
          ...edge(to, 'retreat', to),
          guard: named(cameFrom(to), { name, to }),
        })),
      }),
    },
  };
}

function statesOf(plan: Plan, step: Step): [string, object][] {
  const { name } = step;
  const gate = { always: [{ guard: named('step is not skipped', { name }), target: name }, ...passagesOf(plan, step)] };
  return [...(step.skip ? [[gateOf(name), gate] as [string, object]] : []), [name, stateOf(plan, step)]];
}

const landings = (names: string[], prefix: string) =>
  names.map((to) => ({ guard: named(headsFor(to), { to }), target: prefix + to, actions: 'land' }));

/** A nested flow may be entered at any step, so it always starts by choosing one. */
export function chartOf(plan: Plan, isNested = false) {
  const [first] = plan.initial;
  // An outer flow's edit may pass a nested one to its end.
  const names = [...plan.steps.keys(), ...(isNested ? ['end'] : [])];
  const start = { always: [...(isNested ? landings(names, '') : []), ...passagesOf(plan)] };
  const initial = !isNested && first && !first.when ? entryOf(plan, first.to) : START;
  const jump = { guard: 'move is allowed', actions: 'jump' };
  return {
    id: plan.id,
    initial,
    on: { 'modal.back': jump, 'modal.goTo': jump, 'modal.edit': jump, [JUMP]: landings(names, '.') },
    states: {
      ...(initial === START && { [START]: start }),
      ...Object.fromEntries([...plan.steps.values()].flatMap((step) => statesOf(plan, step))),
      end: { type: 'final' },
    },
  };
}
