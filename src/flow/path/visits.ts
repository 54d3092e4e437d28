// What passes between a flow and the actor of its step: the input on the way in, and a visit on the way out.
import type { AnyActorRef } from 'xstate';
import { checkProps, toDefinition } from '../../core/contract/definition.js';
import { secretSteps } from '../steps/keepers.js';
import { contentOf, startsWithoutTask } from '../steps/kinds.js';
import { STEP_EXTRAS, type StepExtras } from '../steps/step-link.js';
import { reenter } from './backwards.js';
import { mayStray, resumeEdit, startOf } from './forwards.js';
import { arrivalOf, ask, contextWithin, type Plan, planOf, propsOf, type Step } from './plan.js';
import * as trails from './trail.js';

/** Where a nested flow starts, which depends on how its step was reached. */
function entryInto(plan: Plan, inner: Plan, start: trails.FlowContext, outer: trails.FlowContext, step: Step) {
  const { move, failure, editing } = outer;
  const { at, left } = trails.undoneVisit(outer, step.name) ?? { left: 'unfinished' };
  if (move === 'unedited' && at) return { at, context: { ...start, move } };
  if (move && move !== 'edited') return reenter(inner, { ...start, move, failure });
  // Where a failure or a dismissal leads is always shown.
  const isPassed = editing && !editing.before && !left && !step.fresh && !outer.path.at(-1)?.left;
  const origin = move ? at : isPassed && 'end';
  if (!origin) return undefined;
  const asksLast = editing && mayStray(plan, step, editing);
  const edit = { origin, round: trails.visitsTo(start, origin), asksLast };
  return resumeEdit(inner, startOf(inner, { ...trails.undoFrom(start, 0), editing: edit }));
}

/** The input of a step's actor. A nested flow gets its whole context, so that it can take up its earlier trail. */
export function inputFor(plan: Plan, step: Step, context: trails.FlowContext): unknown {
  // A jump leaves this state again before its actor has started.
  if (context.heading) return undefined;
  const { name, logic } = step;
  const earlier = trails.earlierVisit(context, name, step.fresh);
  const inner = planOf(logic);
  if (inner) {
    const start = contextWithin(plan, context, step, earlier?.trail ?? trails.emptyTrail);
    const place = entryInto(plan, inner, start, context, step);
    return place ? { ...place.context, heading: place.at } : trails.undoFrom(start, 0);
  }

  const arrival = arrivalOf(context);
  // The answer that was turned down is off the path, but the step's own functions may want to quote it.
  if (context.failure && earlier && !earlier.left) arrival.answers[name] = earlier.answer;
  const props = propsOf(plan, step, { ...arrival });
  const content = contentOf(logic);
  if (!content) return props;
  const extras: StepExtras = {
    previous: earlier?.draft === undefined ? earlier?.answer : earlier.draft,
    position: arrival.position,
    options: ask(plan, `\`options\` of "${name}"`, step.options, arrival),
    failure: context.failure,
  };
  const expanded = typeof props === 'string' ? toDefinition(content).prepare(props) : checkProps(props);
  return { ...expanded, [STEP_EXTRAS]: extras };
}

export type Children = Record<string, AnyActorRef | undefined>;

/** By a failed flow's snapshot, which XState leaves with none. They hold the trails of the flows within it. */
export const lastChildren = /* @__PURE__ */ new WeakMap<object, Children>();

/** Where a step that is a `setupFlow` flow stands, with what was typed into its current step. */
function inside({ name, logic }: Step, children: Children, draft: unknown) {
  const plan = planOf(logic);
  const snapshot = children[name]?.getSnapshot();
  if (!plan || !snapshot?.context?.path) return undefined;
  const { path, undone } = snapshot.context as trails.FlowContext;
  const current = plan.steps.get(snapshot.value);
  const within: Children = lastChildren.get(snapshot) ?? snapshot.children;
  const trail = trails.keepDraft({ path, undone }, current && draftOf(current, within, draft));
  return { trail, current, children: within };
}

/** The record of a step that is being left forwards. */
export function visitTo(
  step: Step,
  children: Children,
  result: Pick<trails.Visit, 'left' | 'answer' | 'error'>,
  draft?: unknown,
): trails.Visit {
  const nested = inside(step, children, draft);
  // Back starts any other machine over, so it is skipped like a task if that could run one.
  if (!nested) {
    const modals = !planOf(step.logic) && startsWithoutTask(step.logic) ? 1 : 0;
    const isSecret = secretSteps.has(children[step.name] as AnyActorRef);
    return { step: step.name, modals, ...result, ...(isSecret && { secret: true }) };
  }
  const unfinished = nested.current && visitTo(nested.current, nested.children, { left: result.left }, draft);
  const trail = { ...nested.trail, path: [...nested.trail.path, ...(unfinished ? [unfinished] : [])] };
  return { step: step.name, modals: trails.modalsOn(trail), trail, ...result };
}

/** The context as a move away from the current step finds it. */
export const onLeaving = (context: trails.FlowContext, step: Step, children: Children, draft?: unknown) =>
  trails.keepDraft(context, draftOf(step, children, draft));

/** What is worth keeping of a step that the user moves away from. */
function draftOf(step: Step, children: Children, draft: unknown): trails.Visit | undefined {
  const nested = inside(step, children, draft);
  if (nested?.current) return { step: step.name, modals: 0, trail: nested.trail, at: nested.current.name };
  return draft !== undefined && contentOf(step.logic) ? { step: step.name, modals: 1, draft } : undefined;
}
