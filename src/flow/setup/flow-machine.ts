import { type AnyActorLogic, type AnyActorRef, type AnyStateMachine, assign, setup } from 'xstate';
import { isMachine } from '../../core/contract/definition.js';
import { fault } from '../../core/contract/errors.js';
import { contentOf, NO_BACK } from '../steps/from-modal.js';
import { isTask } from '../steps/tasks.js';
import type { FlowContext } from './flow-types.js';
import type { Plan, Step } from './routes.js';
import { advance, emptyTrail, keepDraft, lastShown, retreat, type Trail } from './trail.js';
import { type Children, draftOf, inputFor, planOf, plans, progressOf, visitTo } from './visits.js';

interface Args {
  context: FlowContext;
  event: { type: string; output?: unknown; error?: unknown; draft?: unknown };
  self: AnyActorRef;
}

const targetsOf = ({ next, onError, onDismiss }: Step) => [...next.map(({ to }) => to), onError, onDismiss];

/** The steps that Back may lead to: those just before this one, looking past all that may show no modal. */
function stepsBefore(plan: Plan, step: Step) {
  const found = new Set<Step>();
  const search = ({ name }: Step) => {
    for (const other of plan.steps) {
      if (found.has(other) || !targetsOf(other).includes(name)) continue;
      found.add(other);
      if (!contentOf(other.logic)) search(other);
    }
  };
  search(step);
  return [...found].filter(({ logic }) => !isTask(logic));
}

const guardNameOf = (step: Step, index: number) => step.next[index]?.label || `branch ${index + 1}`;
const cameFrom = ({ name }: Step) => `came from ${name}`;

function stateOf(plan: Plan, step: Step) {
  const { name, next, onError, onDismiss } = step;
  // `reenter` makes a step that leads to itself open anew.
  const edge = (target: string, action: string) => ({
    target,
    reenter: target === name,
    actions: { type: action, params: name },
  });
  // A guard's params are computed, as charts would print static ones beside the label.
  const branches = next.map(({ to, when, label }, index) => ({
    ...edge(to, 'keepAnswer'),
    ...((when || label) && { guard: { type: guardNameOf(step, index), params: () => ({ name, index }) } }),
  }));
  const deadEnd = next.every(({ when }) => when) ? [{ actions: { type: 'failForNoBranch', params: name } }] : [];
  const back = step.back === false || isTask(step.logic) ? [] : stepsBefore(plan, step);
  return {
    ...(step.back === false && { tags: [NO_BACK] }),
    invoke: {
      id: name,
      src: name,
      input: ({ context }: Args) => inputFor(step, context),
      onDone: [...branches, ...deadEnd],
      ...(onError && { onError: edge(onError, 'keepError') }),
    },
    on: {
      ...(onDismiss && { 'modal.dismissed': edge(onDismiss, 'keepDismissal') }),
      ...(back.length > 0 && {
        'modal.back': back.map((before) => ({ ...edge(before.name, 'retreat'), guard: cameFrom(before) })),
      }),
    },
  };
}

function implementationsOf({ id, steps }: Plan) {
  const stepNamed = (name: string) => steps.find((step) => step.name === name) as Step;
  const changeTrail = (change: (args: Args, step: Step, children: Children) => Trail) =>
    // `self` still has the snapshot from before this transition, and so the step's actor.
    assign((args, name: string) =>
      change(args as unknown as Args, stepNamed(name), args.self.getSnapshot()?.children ?? {}),
    );
  const leaveWith = (result: (event: Args['event']) => Parameters<typeof visitTo>[2]) =>
    changeTrail(({ context, event }, step, children) => advance(context, visitTo(step, children, result(event))));

  const takesBranch = ({ context, event }: Args, { name, index }: { name: string; index: number }) => {
    const { when = () => true } = stepNamed(name).next[index] ?? {};
    const answered = advance(context, { step: name, modals: 0, answer: event.output });
    return Boolean(when({ ...progressOf({ ...context, ...answered }), answer: event.output }));
  };

  return {
    actors: Object.fromEntries(steps.map(({ name, logic }) => [name, asStep(logic)])),
    guards: Object.fromEntries(
      steps.flatMap((step) => [
        ...step.next.map((_, index) => [guardNameOf(step, index), takesBranch]),
        [cameFrom(step), ({ context }: Args) => lastShown(context)?.step === step.name],
      ]),
    ),
    actions: {
      keepAnswer: leaveWith(({ output }) => ({ answer: output })),
      keepError: leaveWith(({ error }) => ({ left: 'failed', error })),
      keepDismissal: leaveWith(() => ({ left: 'dismissed' })),
      retreat: changeTrail(({ context, event }, step, children) =>
        retreat(keepDraft(context, draftOf(step, children, event.draft))),
      ),
      failForNoBranch: changeTrail((_, { name }) => {
        throw fault(
          `in flow "${id}", no branch of "${name}" takes its answer. End \`next\` with one that has no \`when\`.`,
        );
      }),
    },
  };
}

/** XState's types cannot follow a config that is put together at run time. */
const create = (config: object, implementations: object) =>
  setup(implementations).createMachine(config as never) as unknown as AnyStateMachine;

/** As a step of another, a `setupFlow` flow is handed its context, and Back enters it at its last modal. */
function asStep(logic: AnyActorLogic) {
  const plan = planOf(logic);
  if (!plan || !isMachine(logic)) return logic;
  const returns = plan.steps.filter((step) => !isTask(step.logic)).map(({ name }) => name);
  const always = [
    ...returns.map((name) => ({ target: name, guard: { type: 'came back here', params: name } })),
    { target: plan.initial },
  ];
  const { config, implementations } = logic;
  const cameBackHere = ({ context }: Args, name: string) => context.returnedTo === name;
  return create(
    {
      ...config,
      context: ({ input }: { input: FlowContext }) => input,
      initial: '(entry)',
      states: { '(entry)': { always }, ...config.states },
    },
    { ...implementations, guards: { ...implementations.guards, 'came back here': cameBackHere } },
  );
}

/** A machine with one state for each step, and one edge for each branch and each way back. */
export function flowMachine(plan: Plan) {
  const { id, initial, steps, output } = plan;
  const machine = create(
    {
      id,
      initial,
      context: ({ input }: { input: unknown }): FlowContext => ({ input, offset: 0, ...emptyTrail }),
      states: { ...Object.fromEntries(steps.map((step) => [step.name, stateOf(plan, step)])), end: { type: 'final' } },
      output: ({ context }: Args) => (output ? output(progressOf(context)) : progressOf(context).answers),
    },
    implementationsOf(plan),
  );
  plans.set(machine.config, plan);
  return machine;
}
