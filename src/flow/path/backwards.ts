// Moves to a step on the path. A step with `back: false` is a wall, which stands just before it.
import { contextWithin, isSkipped, landing, type Plan, planOf, type Step } from './plan.js';
import { type FlowContext, lacksAnswer, type Trail, undoFrom, type Visit, visitsTo } from './trail.js';

/** Where a move leads. */
export interface Place {
  at: string;
  context: FlowContext;
}

const innerPlan = (plan: Plan, { step }: Visit) => planOf(plan.steps.get(step)?.logic);

function isWall(plan: Plan, visit: Visit): boolean {
  // A task that failed has done nothing to protect.
  if (plan.steps.get(visit.step)?.back === false && (visit.modals > 0 || !visit.left)) return true;
  const inner = innerPlan(plan, visit);
  return Boolean(inner && visit.trail && hasWall(inner, visit.trail));
}

export const hasWall = (plan: Plan, { path }: Trail) => path.some((visit) => isWall(plan, visit));

/** The indexes of the visits that have a modal to show again: behind no wall, and not skipped by now. */
function openVisits(plan: Plan, context: FlowContext): number[] {
  const wall = context.path.findLastIndex((visit) => isWall(plan, visit));
  return context.path.flatMap((visit, index) => {
    const step = plan.steps.get(visit.step);
    if (index < wall || visit.modals === 0 || !step) return [];
    const inner = planOf(step.logic);
    if (!inner && !step.skip) return index;
    const then = undoFrom(context, index);
    if (isSkipped(plan, step, then)) return [];
    return !inner || (visit.trail && openVisits(inner, contextWithin(plan, then, step, visit.trail)).length > 0)
      ? index
      : [];
  });
}

/** The indexes of the visits that the user can return to from a step. */
export const returnable = (plan: Plan, context: FlowContext, from: Step) =>
  from.back === false ? [] : openVisits(plan, context);

function returnTo(context: FlowContext, index: number | undefined, change: Partial<FlowContext>): Place | undefined {
  const visit = context.path[index ?? -1];
  return visit && { at: visit.step, context: { ...undoFrom(context, index as number), failure: undefined, ...change } };
}

export function back(plan: Plan, context: FlowContext, from: Step): Place | undefined {
  const { origin, before } = context.editing ?? {};
  if (!origin || !before) return returnTo(context, returnable(plan, context, from).at(-1), { move: 'back' });
  const { path, undone, editing } = before;
  return { at: origin, context: { ...context, path, undone, editing, move: 'unedited', failure: undefined } };
}

export const latestVisit = ({ path }: Trail, name: string) => path.findLastIndex(({ step }) => step === name);

function jumpBack(plan: Plan, context: FlowContext, from: Step, to: string, editing?: FlowContext['editing']) {
  const index = latestVisit(context, to);
  return returnable(plan, context, from).includes(index)
    ? returnTo(context, index, { move: 'jump', editing })
    : undefined;
}

export const goBackTo = (plan: Plan, context: FlowContext, from: Step, to: string) => jumpBack(plan, context, from, to);

export function edit(plan: Plan, context: FlowContext, from: Step, to: string) {
  const { path, undone, editing } = context;
  const before = { path, undone, editing: editing && { ...editing, before: undefined } };
  return jumpBack(plan, context, from, to, { origin: from.name, round: visitsTo(context, from.name), before });
}

/** Enters a nested flow that was left before: at its last modal, or after a jump at its first. */
export function reenter(plan: Plan, context: FlowContext): Place | undefined {
  const open = openVisits(plan, context);
  // A reload has taken this answer, so the flow cannot go on from any step after it.
  const gap = open.find((index) => lacksAnswer([context.path[index] as Visit]));
  const index = context.move === 'jump' ? open[0] : (gap ?? open.at(-1));
  return returnTo(context, index, { failure: context.failure });
}

/** Makes `onError` a return, if it leads to a step on the path. `context` ends with the visit that failed. */
export function afterFailure(plan: Plan, context: FlowContext, to: string): FlowContext {
  const { path } = context;
  const failed = path.at(-1) as Visit;
  const index = latestVisit(context, to);
  if (index < 0 || landing(plan, context, to) !== to) return context;
  // That visit belongs to an earlier round, or to an earlier failure that is over: to return would lose answers.
  const causes = [failed, path[index - 1]].flatMap((visit) => (visit?.left === 'failed' ? visit.step : []));
  if (path.slice(index).some(({ step, left }) => !left && causes.includes(step))) return context;
  return { ...undoFrom(context, index), move: 'error', failure: { error: failed.error } };
}
