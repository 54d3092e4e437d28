// Moves ahead over the answers that Back or a jump has taken off the path.
import { runsNoTask, startsWithoutTask } from '../steps/kinds.js';
import type { Place } from './backwards.js';
import { contextWithin, landing, leadsTo, outputOf, type Plan, planOf, type Step, targetOf } from './plan.js';
import {
  advance,
  type Edit,
  emptyTrail,
  type FlowContext,
  modalsOn,
  undoFrom,
  undoneVisit,
  type Visit,
  visitsTo,
} from './trail.js';

export const startOf = (plan: Plan, context: FlowContext): Place => ({
  at: landing(plan, context, targetOf(plan, undefined, context)),
  context,
});

/** Which steps are asked, though they have an answer. */
type Asks = (step: Step) => unknown;

/**
 * The visit that a step's kept answer makes. A nested flow is walked on from where it stands if it `isCurrent`, and
 * otherwise anew, since its input may have changed.
 */
function keptVisit(plan: Plan, context: FlowContext, step: Step, asks: Asks, isCurrent: boolean): Visit | undefined {
  const kept = undoneVisit(context, step.name);
  if (asks(step)) return undefined;
  const inner = planOf(step.logic);
  if (!inner) return kept && !kept.left && !kept.missing && runsNoTask(step.logic) ? kept : undefined;

  const start = contextWithin(plan, context, step, kept?.trail ?? emptyTrail);
  let place = isCurrent
    ? pass(inner, { at: kept?.at as string, context: start }, asks, true)
    : startOf(inner, undoFrom(start, 0));
  while (place && place.at !== 'end') place = pass(inner, place, asks);
  if (!place) return undefined;
  const { path, undone } = place.context;
  const trail = { path, undone };
  return { step: step.name, modals: modalsOn(trail), trail, answer: outputOf(inner, place.context) };
}

/** One step further on a kept answer, if there is one. */
function pass(plan: Plan, { at, context }: Place, asks: Asks, isCurrent = false): Place | undefined {
  const step = plan.steps.get(at);
  const visit = step && keptVisit(plan, context, step, asks, isCurrent);
  if (!visit) return undefined;
  const after = advance(context, visit);
  return { at: landing(plan, after, targetOf(plan, step, after, visit.answer)), context: after };
}

/** Whether a modal shows at a place before any task runs. */
function opensWithModal(plan: Plan, { at, context }: Place): boolean {
  const step = plan.steps.get(at);
  const inner = planOf(step?.logic);
  if (!step || !inner) return startsWithoutTask(step?.logic);
  return opensWithModal(inner, startOf(inner, contextWithin(plan, context, step, emptyTrail)));
}

/** Every modal that kept answers lead to from the current step, nearest first. `context` holds that step's draft. */
export function placesAhead(plan: Plan, context: FlowContext, from: Step) {
  const places: Place[] = [];
  const never = () => false;
  try {
    let place = pass(plan, { at: from.name, context: { ...context, editing: undefined } }, never, true);
    for (; place; place = pass(plan, place, never)) if (opensWithModal(plan, place)) places.push(place);
  } catch {
    // An old answer no longer suits a route's function. The step is asked, and a real fault shows then.
  }
  return places;
}

/** Ends an edit at a step that is its origin, or from which no answers lead there. */
export function settleEdit(plan: Plan, { at, context }: Place): FlowContext {
  const { editing } = context;
  const goesOn = editing && leadsTo(plan, at, editing.origin) && !isOrigin({ at, context });
  return goesOn ? context : { ...context, editing: undefined };
}

const isOrigin = ({ at, context }: Place) =>
  at === context.editing?.origin && visitsTo(context, at) >= context.editing.round;

const isOnWay = (plan: Plan, at: string, { origin, asksLast }: Edit) =>
  leadsTo(plan, at, origin) && !(asksLast && at === 'end');

/** Whether some answer to a step would take an edit off its way, by a branch or a skip. */
export function mayStray(plan: Plan, step: Step, editing: Edit, seen = new Set<Step>()): boolean {
  return step.next.some(({ to }) => {
    const target = plan.steps.get(to);
    if (!isOnWay(plan, to, editing)) return true;
    return target?.skip && !seen.has(target) && mayStray(plan, target, editing, seen.add(target));
  });
}

/** False for a nested flow that would now skip or miss the step at which it was left. */
function leadsBackIn(plan: Plan, { at, context }: Place): boolean {
  const step = plan.steps.get(at);
  const inner = planOf(step?.logic);
  const kept = undoneVisit(context, at);
  if (!step || !inner || !kept?.at) return true;
  const start = startOf(inner, undoFrom(contextWithin(plan, context, step, kept.trail ?? emptyTrail), 0));
  return start.at === kept.at ? leadsBackIn(inner, start) : leadsTo(inner, start.at, kept.at);
}

/** Takes an edit towards its origin, as far as kept answers allow. */
export function resumeEdit(plan: Plan, place: Place): Place {
  const context = settleEdit(plan, place);
  if (!context.editing) return { at: place.at, context: isOrigin(place) ? { ...context, move: 'edited' } : context };
  const next = pass(plan, place, ({ fresh }) => fresh);
  // An answer that leads past the origin could end the flow, or start a task, with no word from the user.
  const isSafe = next && isOnWay(plan, next.at, context.editing) && (!isOrigin(next) || leadsBackIn(plan, next));
  return isSafe ? resumeEdit(plan, next) : place;
}
