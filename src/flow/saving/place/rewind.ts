// Finds an earlier place to resume at. A reload is at worst a `goTo`, so none of these crosses `back: false`.
import type { AnyStateMachine } from 'xstate';
import { isMachine } from '../../../core/contract/definition.js';
import { contextWithin, landing, type Plan, planOf, type Step, targetOf } from '../../path/plan.js';
import { type FlowContext, modalsOn, type Trail, undoFrom, undoneVisit, type Visit } from '../../path/trail.js';
import { invokedBy } from '../../steps/invoked.js';
import { allNodes, runsNoTask, startsWithoutTask } from '../../steps/kinds.js';
import type { Return, SavedFlow } from './saved-flow.js';

/** A visit that is no nested flow's, in the line of all visits from the first to the current one. */
interface Stop {
  visit: Visit;
  step: Step | undefined;
  /** Its index on the path of each flow, from the outermost in. */
  address: number[];
  isWall: boolean;
  /** Set if the flow no longer leads here. It gives where the flow leads now, and may throw. */
  instead?: () => Step | undefined;
}

const contextOf = (saved: SavedFlow) => saved.context as unknown as FlowContext;

function nestedIn(machine: AnyStateMachine, { children }: SavedFlow) {
  return Object.entries(children).flatMap(([id, { flow }]) => {
    const logic =
      flow &&
      allNodes(machine.root)
        .flatMap(invokedBy)
        .find(({ invoke }) => invoke.id === id)?.logic;
    return flow && isMachine(logic) ? { id, logic, flow } : [];
  });
}

/** Whether something in this place allows no way back. */
export function hasWall(machine: AnyStateMachine, saved: SavedFlow): boolean {
  const plan = planOf(machine);
  if (plan) return lineOf(plan, saved).wall >= 0;
  return nestedIn(machine, saved).some(({ logic, flow }) => hasWall(logic, flow));
}

/** The trail with the current step as its last visit. */
function withCurrent(plan: Plan, saved: SavedFlow): Trail {
  const context = contextOf(saved);
  const step = String(saved.value);
  const logic = plan.steps.get(step)?.logic;
  const [inner, { flow } = {}] = [planOf(logic), saved.children[step]];
  const trail = inner && flow && withCurrent(inner, flow);
  const current: Visit = { step, modals: startsWithoutTask(logic) ? 1 : 0, left: 'unfinished', trail };
  const outdated = trail && undoneVisit(context, step);
  return { path: [...context.path, current], undone: context.undone.filter((visit) => visit !== outdated) };
}

/** Whether the chart has a way from a visit, or from the start, to a step. Guards are not asked: they may be impure. */
function leadsTo(plan: Plan, from: Visit | undefined, name: string) {
  const step = from && plan.steps.get(from.step);
  if (from && !step) return name === 'end' || plan.steps.has(name);
  const detour = from?.left === 'failed' ? step?.onError : step?.onDismiss;
  const targets = new Set(from?.left ? [detour] : (step?.next ?? plan.initial).map(({ to }) => to));
  for (const target of targets) {
    const passed = plan.steps.get(target as string);
    if (passed?.skip) for (const { to } of passed.next) targets.add(to);
  }
  return targets.has(name);
}

function stepAfter(plan: Plan, context: FlowContext) {
  const last = context.path.at(-1);
  const step = last && plan.steps.get(last.step);
  const detour = last?.left === 'failed' ? step?.onError : step?.onDismiss;
  const target = last?.left ? detour : targetOf(plan, step, context, last?.answer);
  return target === undefined ? undefined : plan.steps.get(landing(plan, context, target));
}

function stopsOf(plan: Plan, { path }: Trail, context: () => FlowContext, above: number[], hasEnded = false): Stop[] {
  const end: Visit[] = hasEnded && !leadsTo(plan, path.at(-1), 'end') ? [{ step: 'end', modals: 0 }] : [];
  return [...path, ...end].flatMap((visit, index) => {
    const step = plan.steps.get(visit.step);
    const address = [...above, index];
    const before = () => undoFrom(context(), index);
    const [inner, { trail }] = [planOf(step?.logic), visit];
    const within = () => contextWithin(plan, before(), step as Step, trail as Trail);
    const stops = inner && trail ? stopsOf(inner, trail, within, address, !visit.left) : [];
    // A task that failed has done nothing to protect.
    const isWall = step?.back === false && (visit.modals > 0 || !visit.left || visit.left === 'unfinished');
    const instead = leadsTo(plan, path[index - 1], visit.step) ? undefined : () => stepAfter(plan, before());
    const [first, ...rest] = stops;
    if (!first) return { visit, step, address, isWall, instead };
    if (instead)
      return [{ visit: { step: visit.step, modals: 0 }, step: undefined, address, isWall, instead }, ...stops];
    return [{ ...first, isWall: isWall || first.isWall }, ...rest];
  });
}

/** Whether the innermost current step is a plain machine with a wall inside. */
function endsInWall(plan: Plan, saved: SavedFlow): boolean {
  const logic = plan.steps.get(String(saved.value))?.logic;
  const flow = saved.children[String(saved.value)]?.flow;
  if (!flow || !isMachine(logic)) return false;
  const inner = planOf(logic);
  return inner ? endsInWall(inner, flow) : hasWall(logic, flow);
}

function placeAt(plan: Plan, whole: FlowContext, [index = 0, ...deeper]: number[], name: string): SavedFlow {
  const { input, offset, path, undone } = undoFrom(whole, index);
  const context = { input, offset, path, undone };
  if (deeper.length === 0) return { value: name, context, children: { [name]: {} } };
  const { step, trail } = whole.path[index] as Required<Visit>;
  const within = { ...trail, input: undefined, offset: offset + modalsOn(context) };
  const flow = placeAt(planOf(plan.steps.get(step)?.logic) as Plan, within, deeper, name);
  return { value: step, context, children: { [step]: { flow } } };
}

function isWaiting({ value, children }: SavedFlow): boolean {
  const { flow, waiting } = children[String(value)] ?? {};
  return flow ? isWaiting(flow) : Boolean(waiting);
}

function lineOf(plan: Plan, saved: SavedFlow) {
  const context = { ...contextOf(saved), ...withCurrent(plan, saved) };
  const stops = stopsOf(plan, context, () => context, []);
  const last = stops.length - 1;
  const wall = endsInWall(plan, saved) ? stops.length : stops.findLastIndex(({ isWall }) => isWall);
  const tasksIn = (from: number, to: number) =>
    stops.slice(from, to).flatMap(({ step }) => (step && !runsNoTask(step.logic) ? step.name : []));
  const modalBefore = (index: number) =>
    stops.findLastIndex(({ visit, step }, at) => at >= wall && at < index && step && visit.modals > 0);

  function returnTo(index: number, name?: string, until = isWaiting(saved) ? last : last + 1): Return | undefined {
    const stop = stops[index];
    return (
      stop && { flow: placeAt(plan, context, stop.address, name ?? stop.visit.step), tasks: tasksIn(index, until) }
    );
  }
  return { stops, last, wall, tasksIn, modalBefore, returnTo };
}

type Search = (machine: AnyStateMachine, saved: SavedFlow) => Return | undefined;

function inNested(machine: AnyStateMachine, saved: SavedFlow, search: Search): Return | undefined {
  const found = nestedIn(machine, saved).flatMap(({ id, logic, flow }) => {
    const back = search(logic, flow);
    return back ? { id, ...back } : [];
  });
  if (found.length === 0) return undefined;
  const children = { ...saved.children, ...Object.fromEntries(found.map(({ id, flow }) => [id, { flow }])) };
  return { flow: { ...saved, children }, tasks: found.flatMap(({ tasks }) => tasks) };
}

/** The earliest step whose answer is missing. For a task it is the modal before, from which the user can go on. */
export function atMissing(
  machine: AnyStateMachine,
  saved: SavedFlow,
  repeatable: readonly string[],
): Return | undefined {
  const plan = planOf(machine);
  const line = plan && lineOf(plan, saved);
  const index = line?.stops.findIndex(({ visit }, at) => at >= line.wall && visit.missing) ?? -1;
  if (!line || index < 0) return inNested(machine, saved, (logic, flow) => atMissing(logic, flow, repeatable));
  const { stops, tasksIn, modalBefore, returnTo } = line;
  const nextModal = stops.findIndex(({ visit }, at) => at >= index && visit.modals > 0);
  const isHarmless = tasksIn(index, nextModal < 0 ? stops.length : nextModal).every((name) =>
    repeatable.includes(name),
  );
  return (!isHarmless && returnTo(modalBefore(index))) || returnTo(index);
}

/** The first place at which the record and the chart part ways, as after a step was renamed or added. */
export const atMisfit: Search = (machine, saved) => {
  const plan = planOf(machine);
  const line = plan && lineOf(plan, saved);
  const index = line?.stops.findIndex(({ instead }, at) => at > line.wall && instead) ?? -1;
  if (!line || index < 0) return inNested(machine, saved, atMisfit);
  let step: Step | undefined;
  try {
    step = line.stops[index]?.instead?.();
  } catch {
    // The old answers do not suit the new routes, so the user is asked again.
  }
  // A task may be one that has run under another name.
  const modal = step && startsWithoutTask(step.logic) ? undefined : line.returnTo(line.modalBefore(index));
  return modal ?? (step && line.returnTo(index, step.name));
};

/** The modal before the current step, which has failed. */
export const atModalBefore: Search = (machine, saved) => {
  const plan = planOf(machine);
  const inner = inNested(machine, saved, atModalBefore);
  if (inner || !plan) return inner ?? saved.before;
  const { last, modalBefore, returnTo } = lineOf(plan, saved);
  return returnTo(modalBefore(last), undefined, last);
};
