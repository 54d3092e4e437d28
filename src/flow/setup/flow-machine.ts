// Gives a flow's chart its guards and actions.
import {
  type AnyActorLogic,
  type AnyActorRef,
  type AnyStateMachine,
  assign,
  enqueueActions,
  raise,
  setup,
} from 'xstate';
import { isMachine } from '../../core/contract/definition.js';
import { afterFailure } from '../path/backwards.js';
import { resumeEdit, settleEdit } from '../path/forwards.js';
import { guideTo } from '../path/guide.js';
import { move } from '../path/moves.js';
import { type Branch, landing, noBranch, outputOf, type Plan, planOf, plans, type Step, takes } from '../path/plan.js';
import { advance, emptyTrail, type FlowContext } from '../path/trail.js';
import { type Children, lastChildren, onLeaving, visitTo } from '../path/visits.js';
import { guides } from '../steps/guides.js';
import { CHILDREN } from '../steps/step-link.js';
import { cameFrom, chartOf, type Edge, guardNameOf, headsFor, JUMP } from './flow-chart.js';

interface Args {
  context: FlowContext;
  event: {
    type: string;
    output?: unknown;
    error?: unknown;
    draft?: unknown;
    step?: string;
    to?: string;
    [CHILDREN]?: Children;
  };
  self: AnyActorRef;
}

/** Guards and actions are not told the state, so the events that the root takes name their step. */
const stepOf = ({ steps }: Plan, { event }: Args, edge?: Edge) => steps.get((edge ? edge.name : event.step) as string);

const moved = (plan: Plan, { context, event }: Args, step: Step, children = event[CHILDREN] ?? {}) =>
  move(plan, onLeaving(context, step, children, event.draft), step, event);

function guardsOf(plan: Plan) {
  function takesBranch(args: Args, edge: Edge) {
    const step = stepOf(plan, args, edge);
    const branch = (step?.next ?? plan.initial)[edge.index as number] as Branch;
    if (!step || !edge.isAnswer) return takes(plan, step, branch, args.context);
    const answer = args.event.output;
    return takes(plan, step, branch, advance(args.context, { step: step.name, modals: 0, answer }), answer);
  }
  function destination(args: Args, edge?: Edge) {
    const step = stepOf(plan, args, edge);
    return step && moved(plan, args, step)?.at;
  }
  const leadsBack = (args: Args, edge: Edge) => destination(args, edge) === edge.to;
  const isHeading = ({ context }: Args, { to }: Edge) => context.heading === to;
  const names = [...plan.steps.keys(), 'end'];
  const branches = [plan.initial, ...[...plan.steps.values()].map(({ next }) => next)];
  return {
    ...Object.fromEntries(branches.flatMap((next) => next.map(guardNameOf)).map((name) => [name, takesBranch])),
    ...Object.fromEntries(names.map((name) => [cameFrom(name), leadsBack])),
    ...Object.fromEntries(names.map((name) => [headsFor(name), isHeading])),
    'move is allowed': (args: Args) => Boolean(destination(args)),
    // Under way to elsewhere, the context no longer suits this step's functions.
    'step is not skipped': ({ context }: Args, { name }: Edge) =>
      Boolean(context.heading) || landing(plan, context, name as string) === name,
  };
}

type Change = (args: Args, step: Step, children: Children, to: string) => FlowContext;

function actionsOf(plan: Plan) {
  // Made ahead: `enqueue.assign` and its kin warn when a user's own XState action has set this machine going.
  const jump = raise({ type: JUMP });
  const change = (next: Change) =>
    enqueueActions((given, edge?: Edge) => {
      const args = given as unknown as Args;
      // `self` still has the snapshot from before this transition, and so the step's actor.
      const children = args.self.getSnapshot()?.children ?? {};
      const context = next(args, stepOf(plan, args, edge) as Step, children, edge?.to as string);
      given.enqueue({ type: 'keep', params: () => context });
      if (context.heading) given.enqueue(jump as never);
    });
  const divert = (context: FlowContext, to: string) =>
    context.editing ? settleEdit(plan, { at: landing(plan, context, to), context }) : context;

  return {
    keep: assign((_, context: object) => context),
    land: assign({ heading: undefined }),
    keepAnswer: change(({ context, event }, step, children, to) => {
      const after = advance(context, visitTo(step, children, { answer: event.output }));
      if (!after.editing) return after;
      const place = resumeEdit(plan, { at: landing(plan, after, to), context: after });
      return place.context.path === after.path ? place.context : { ...place.context, heading: place.at };
    }),
    keepError: change(({ context, event: { error } }, step, children, to) =>
      divert(afterFailure(plan, advance(context, visitTo(step, children, { left: 'failed', error })), to), to),
    ),
    keepDismissal: change(({ context, event: { draft } }, step, children, to) => {
      const kept = planOf(step.logic) ? context : onLeaving(context, step, children, draft);
      return divert(advance(kept, visitTo(step, children, { left: 'dismissed' }, draft)), to);
    }),
    retreat: change((args, step, children) => moved(plan, args, step, children)?.context ?? args.context),
    jump: change((args, step, children) => {
      const place = moved(plan, args, step, children);
      return place ? { ...place.context, heading: place.at } : args.context;
    }),
    failForNoBranch: change((_, step) => {
      throw noBranch(plan, step);
    }),
  };
}

/** XState's types cannot follow a config that is put together at run time. */
function create(plan: Plan, config: object, implementations: object) {
  const output = ({ context }: Args) => outputOf(plan, context);
  const machine = setup(implementations).createMachine({ ...config, output } as never) as unknown as AnyStateMachine;
  plans.set(machine.config, plan);
  guides.set(machine.config, guideTo(plan));
  return machine;
}

/** As a step of another, a `setupFlow` flow is handed its whole context, and may be entered at any step. */
function asStep(logic: AnyActorLogic) {
  const plan = planOf(logic);
  if (!plan || !isMachine(logic)) return logic;
  const context = ({ input }: { input: FlowContext }) => input;
  const machine = create(plan, { ...chartOf(plan, true), context }, logic.implementations);
  const { transition } = machine;
  machine.transition = (snapshot, event, scope) => {
    const next = transition(snapshot, event, scope);
    if (next.status === 'error') lastChildren.set(next, snapshot.children);
    return next;
  };
  return machine;
}

export function flowMachine(plan: Plan) {
  const context = ({ input }: { input: unknown }): FlowContext => ({ input, offset: 0, ...emptyTrail });
  const actors = Object.fromEntries([...plan.steps].map(([name, { logic }]) => [name, asStep(logic)]));
  return create(plan, { ...chartOf(plan), context }, { actors, guards: guardsOf(plan), actions: actionsOf(plan) });
}
