import type { AnyActorLogic } from 'xstate';
import type { AnyOptions } from '../../core/contract/check-options.js';
import { isMachine } from '../../core/contract/definition.js';
import { fault, isObject } from '../../core/contract/errors.js';
import { answered, answersOf, type FlowContext, modalsOn, type Trail } from './trail.js';

export interface Branch {
  label?: string;
  when?: (args: object) => unknown;
  to: string;
}

/** A step with its route, checked, and with its types forgotten. */
export interface Step {
  name: string;
  logic: AnyActorLogic;
  props?: unknown;
  options?: unknown;
  title?: unknown;
  skip?: (args: object) => unknown;
  next: Branch[];
  onError?: string;
  onDismiss?: string;
  back?: boolean;
  fresh?: boolean;
}

/** All that a flow's machine is built from. */
export interface Plan extends Pick<AnyOptions, 'layout' | 'options'> {
  id: string;
  initial: Branch[];
  steps: Map<string, Step>;
  output?: (args: object) => unknown;
}

/** By the machine's config, which `provide` keeps. */
export const plans = /* @__PURE__ */ new WeakMap<object, Plan>();

export const planOf = (logic: object | undefined) => (isMachine(logic) ? plans.get(logic.config) : undefined);

const progressOf = (context: FlowContext) => ({
  input: context.input,
  answers: answersOf(context),
  path: answered(context),
});

/** What `props`, `options`, `title` and `skip` receive. */
export const arrivalOf = (context: FlowContext) => ({
  ...progressOf(context),
  position: context.offset + modalsOn(context) + 1,
  error: (context.failure ?? context.path.at(-1))?.error,
});

/** Gives a route's value, or what its function makes of `args`. `place` names it in an error. */
export function ask(plan: Plan, place: string, value: unknown, args: { input: unknown }): unknown {
  if (typeof value !== 'function') return value;
  if (args.input !== undefined) return value(args);
  let readsInput = false;
  const noteRead = () => {
    readsInput = true;
  };
  try {
    return value(Object.defineProperty(args, 'input', { get: noteRead }));
  } catch (cause) {
    if (!readsInput || !(cause instanceof TypeError)) throw cause;
    const remedy = "Pass it: modals.run(flow, { input }), or as a nested flow's `props`.";
    throw fault(`in flow "${plan.id}", ${place} reads \`input\`, but none was given. ${remedy}`, { cause });
  }
}

export const propsOf = (plan: Plan, { name, props }: Step, args: { input: unknown }) =>
  ask(plan, `\`props\` of "${name}"`, props, args);

/** The context of a step that is a `setupFlow` flow. */
export const contextWithin = (plan: Plan, context: FlowContext, step: Step, trail: Trail): FlowContext => ({
  input: propsOf(plan, step, arrivalOf(context)),
  offset: context.offset + modalsOn(context),
  path: trail.path,
  undone: trail.undone,
});

/** Asks a `when` or a `skip`. A promise would always count as true. */
export function holds(plan: Plan, place: string, condition: unknown, args: { input: unknown }) {
  const verdict = ask(plan, place, condition, args);
  if (isObject(verdict) && typeof verdict.then === 'function') {
    throw fault(`in flow "${plan.id}", ${place} is async. Do that work in a task, and decide on its answer.`);
  }
  return Boolean(verdict);
}

export const isSkipped = (plan: Plan, { name, skip }: Step, context: FlowContext) =>
  Boolean(skip) && holds(plan, `\`skip\` of "${name}"`, skip, arrivalOf(context));

/** With no step, the branch is one of `initial`. `context` already holds the step's answer. */
export function takes(plan: Plan, step: Step | undefined, { when }: Branch, context: FlowContext, answer?: unknown) {
  if (!when) return true;
  const args = { ...progressOf(context), answer };
  return holds(plan, `a \`when\` of ${step ? `"${step.name}"` : '`initial`'}`, when, args);
}

export const noBranch = ({ id }: Plan, step: Step | undefined) =>
  fault(
    step
      ? `in flow "${id}", no branch of "${step.name}" takes its answer. End \`next\` with one that has no \`when\`.`
      : `in flow "${id}", no branch of \`initial\` is taken. End it with one that has no \`when\`.`,
  );

/** Where a step leads, or the flow starts. */
export function targetOf(plan: Plan, step: Step | undefined, context: FlowContext, answer?: unknown) {
  const branch = (step?.next ?? plan.initial).find((branch) => takes(plan, step, branch, context, answer));
  if (!branch) throw noBranch(plan, step);
  return branch.to;
}

/** The first step from `target` on that is not skipped, or `'end'`. */
export function landing(plan: Plan, context: FlowContext, target: string, passed: string[] = []): string {
  const step = plan.steps.get(target);
  if (!step || !isSkipped(plan, step, context)) return target;
  if (passed.includes(target)) {
    throw fault(
      `in flow "${plan.id}", every step of a loop is skipped: ${passed.join(', ')}. Give the loop a way out.`,
    );
  }
  return landing(plan, context, targetOf(plan, step, context), [...passed, target]);
}

/** Whether some answers could lead from one step to another. */
export function leadsTo(plan: Plan, from: string, to: string, seen = new Set<string>()): boolean {
  if (from === to) return true;
  if (seen.has(from)) return false;
  seen.add(from);
  return Boolean(plan.steps.get(from)?.next.some((branch) => leadsTo(plan, branch.to, to, seen)));
}

export const outputOf = (plan: Plan, context: FlowContext) =>
  plan.output ? ask(plan, '`output`', plan.output, progressOf(context)) : answersOf(context);
