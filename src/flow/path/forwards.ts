// Moves ahead over the answers that Back or a jump has taken off the path.
import { runsNoTask } from '../steps/kinds.js';
import type { Place } from './backwards.js';
import { arrivalOf, ask, landing, outputOf, type Plan, planOf, type Step, targetOf } from './plan.js';
import {
  advance,
  type FlowContext,
  modalsOn,
  type Trail,
  undoFrom,
  undoneVisit,
  type Visit,
  visitsTo,
} from './trail.js';

export const propsOf = (plan: Plan, { name, props }: Step, args: { input: unknown }) =>
  ask(plan, `\`props\` of "${name}"`, props, args);

/** The context of a step that is a `setupFlow` flow. */
export const contextWithin = (plan: Plan, context: FlowContext, step: Step, trail: Trail): FlowContext => ({
  input: propsOf(plan, step, arrivalOf(context)),
  offset: context.offset + modalsOn(context),
  path: trail.path,
  undone: trail.undone,
});

export const startOf = (plan: Plan, context: FlowContext): Place => ({
  at: landing(plan, context, targetOf(plan, undefined, context)),
  context,
});

/** Which steps are asked, though they have an answer. */
type Asks = (step: Step) => unknown;

/** The visit that a step's kept answer makes. A nested flow is walked anew, since its input may have changed. */
function keptVisit(plan: Plan, context: FlowContext, step: Step, asks: Asks): Visit | undefined {
  const kept = undoneVisit(context, step.name);
  if (!kept || kept.left || asks(step)) return undefined;
  const inner = planOf(step.logic);
  if (!inner || !kept.trail) return runsNoTask(step.logic) ? kept : undefined;

  let place: Place | undefined = startOf(inner, undoFrom(contextWithin(plan, context, step, kept.trail), 0));
  while (place && place.at !== 'end') place = pass(inner, place, asks);
  if (!place) return undefined;
  const { path, undone } = place.context;
  const trail = { path, undone };
  return { step: step.name, modals: modalsOn(trail), trail, answer: outputOf(inner, place.context) };
}

/** One step further on a kept answer, if there is one. */
function pass(plan: Plan, { at, context }: Place, asks: Asks): Place | undefined {
  const step = plan.steps.get(at);
  const visit = step && keptVisit(plan, context, step, asks);
  if (!visit) return undefined;
  const after = advance(context, visit);
  return { at: landing(plan, after, targetOf(plan, step, after, visit.answer)), context: after };
}

/** Every place that kept answers lead to from a step, nearest first. */
export function placesAhead(plan: Plan, context: FlowContext, from: Step) {
  const places: Place[] = [];
  const passOn = (place: Place) => pass(plan, place, () => false);
  try {
    let place = passOn({ at: from.name, context: { ...context, editing: undefined } });
    for (; place; place = passOn(place)) places.push(place);
  } catch {
    // An old answer no longer suits a route's function. The step is asked, and a real fault shows then.
  }
  return places;
}

function leadsTo(plan: Plan, from: string, to: string, seen = new Set<string>()): boolean {
  if (from === to) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return Boolean(plan.steps.get(from)?.next.some((branch) => leadsTo(plan, branch.to, to, seen)));
}

/** Takes an edit towards its origin, as far as kept answers allow. */
export function resumeEdit(plan: Plan, place: Place): Place {
  const { at, context } = place;
  if (!context.editing) return place;
  const { origin, round } = context.editing;
  if (at === origin && visitsTo(context, origin) >= round) {
    return { at, context: { ...context, editing: undefined, move: 'edited' } };
  }
  if (!leadsTo(plan, at, origin)) return { at, context: { ...context, editing: undefined } };
  const next = pass(plan, place, ({ fresh }) => fresh);
  // An answer that leads past the origin could end the flow, or start a task, with no word from the user.
  return next && leadsTo(plan, next.at, origin) ? resumeEdit(plan, next) : place;
}
