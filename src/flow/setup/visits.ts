import type { AnyActorRef } from 'xstate';
import { checkProps, isMachine, toDefinition } from '../../core/contract/definition.js';
import { contentOf, STEP_EXTRAS, type StepExtras } from '../steps/from-modal.js';
import { startsWithoutTask } from '../steps/tasks.js';
import type { FlowContext } from './flow-types.js';
import type { Plan, Step } from './routes.js';
import * as trails from './trail.js';

/** By the machine's config, which `provide` keeps. */
export const plans = /* @__PURE__ */ new WeakMap<object, Plan>();

export const planOf = (logic: object) => (isMachine(logic) ? plans.get(logic.config) : undefined);

export const progressOf = (context: FlowContext) => ({
  input: context.input,
  answers: trails.answersOf(context),
  path: trails.answered(context),
});

/** The input of a step's actor. A nested flow gets its whole context, so that it can take up its earlier trail. */
export function inputFor({ name, logic, ...route }: Step, context: FlowContext): unknown {
  const offset = context.offset + trails.modalsOn(context);
  const arrival = { ...progressOf(context), position: offset + 1, error: context.path.at(-1)?.error };
  const given = (value: unknown): unknown => (typeof value === 'function' ? value(arrival) : value);
  const props = given(route.props);
  const earlier = trails.earlierVisit(context, name, route.fresh);

  if (planOf(logic)) {
    const trail = earlier?.trail ?? trails.emptyTrail;
    const resumed = context.returnedTo ? trails.retreat(trail) : trails.rewind(trail);
    return { input: props, offset, ...resumed } satisfies FlowContext;
  }
  const content = contentOf(logic);
  if (!content) return props;
  const extras: StepExtras = { previous: earlier?.answer, position: arrival.position, options: given(route.options) };
  const expanded = typeof props === 'string' ? toDefinition(content).prepare(props) : checkProps(props);
  return { ...expanded, [STEP_EXTRAS]: extras };
}

export type Children = Record<string, AnyActorRef | undefined>;

/** Where a step that is a `setupFlow` flow stands. */
function inside({ name, logic }: Step, children: Children) {
  const plan = planOf(logic);
  const snapshot = children[name]?.getSnapshot();
  if (!plan || !snapshot?.context?.path) return undefined;
  const { path, undone } = snapshot.context as FlowContext;
  const current = plan.steps.find((step) => step.name === snapshot.value);
  return { trail: { path, undone }, current, children: snapshot.children as Children };
}

/** The record of a step that is being left forwards. */
export function visitTo(
  step: Step,
  children: Children,
  result: Pick<trails.Visit, 'left' | 'answer' | 'error'>,
): trails.Visit {
  const nested = inside(step, children);
  // Back starts any other machine over, so it is skipped like a task if that could run one.
  if (!nested)
    return { step: step.name, modals: !planOf(step.logic) && startsWithoutTask(step.logic) ? 1 : 0, ...result };
  const unfinished = nested.current && visitTo(nested.current, nested.children, { left: result.left });
  const trail = { ...nested.trail, path: [...nested.trail.path, ...(unfinished ? [unfinished] : [])] };
  return { step: step.name, modals: trails.modalsOn(trail), trail, ...result };
}

/** What is worth keeping of a step that is being left by Back. */
export function draftOf(step: Step, children: Children, draft: unknown): trails.Visit | undefined {
  const nested = inside(step, children);
  if (nested?.current) {
    const trail = trails.keepDraft(nested.trail, draftOf(nested.current, nested.children, draft));
    return { step: step.name, modals: 0, trail };
  }
  return draft !== undefined && contentOf(step.logic) ? { step: step.name, modals: 1, answer: draft } : undefined;
}
