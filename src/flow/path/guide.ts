import type { AnyMachineSnapshot } from 'xstate';
import type { FlowStep } from '../../core/contract/flow-control.js';
import type { Guide, Outline } from '../steps/guides.js';
import { showsModals } from '../steps/kinds.js';
import { hasWall, latestVisit, returnable } from './backwards.js';
import { forecast } from './forecast.js';
import { placesAhead } from './forwards.js';
import { arrivalOf, type Plan, planOf, type Step } from './plan.js';
import { answersOf, type FlowContext, visitsTo } from './trail.js';
import { type Children, onLeaving } from './visits.js';

const GOES_BACK: unknown[] = ['back', 'jump', 'error'] satisfies FlowContext['move'][];

/** A title may read an answer that a step ahead does not have yet. Until then, the name stands in. */
function titleOf({ name, title }: Step, args: object, isAhead: boolean) {
  try {
    const text = String((typeof title === 'function' ? title(args) : title) ?? name);
    return isAhead && text.includes('undefined') ? name : text;
  } catch {
    return name;
  }
}

function outlineOf(plan: Plan, context: FlowContext, current: Step, isWalled: boolean, children: Children): Outline {
  const isShown = showsModals(current.logic);
  const behind = new Set(isShown && !isWalled ? returnable(plan, context, current) : []);
  const taken = context.path.flatMap((visit, index) => {
    const step = plan.steps.get(visit.step);
    if (!step || (planOf(step.logic) ? visit.modals === 0 : !showsModals(step.logic))) return [];
    return { step, canGoTo: step !== current && behind.has(index) && latestVisit(context, step.name) === index };
  });
  const places = placesAhead(plan, onLeaving(context, current, children), current);
  const ahead = new Set(places.map(({ at }) => at));
  // A nested flow that is walked anew may give another answer than it did.
  const passed = places.at(-1)?.context.path.slice(context.path.length) ?? [];
  const expected = forecast(plan, { ...context, undone: [...passed, ...context.undone] }, current)
    .filter((step) => showsModals(step.logic))
    .map((step) => ({ step, canGoTo: ahead.has(step.name) && latestVisit(context, step.name) < 0 }));

  const all = [...taken, ...(isShown ? [{ step: current, canGoTo: false }] : []), ...expected];
  // While a task runs, the step before it stands for it, or else the first to come.
  const position = isShown ? taken.length + 1 : Math.max(taken.length, 1);
  const arrival = arrivalOf(context);
  const steps = all.map(({ step, canGoTo }, index): FlowStep => {
    const status = index + 1 < position ? 'done' : index + 1 === position ? 'current' : 'ahead';
    const title = titleOf(step, { ...arrival, position: index + 1 }, index >= taken.length);
    return { name: step.name, title, status, canGoTo };
  });
  return {
    step: steps[position - 1]?.name ?? current.name,
    position,
    steps,
    answers: answersOf(context),
    direction: GOES_BACK.includes(context.move) ? 'back' : 'forward',
  };
}

export function guideTo(plan: Plan): Guide {
  const stepOf = ({ value }: AnyMachineSnapshot) => plan.steps.get(value as string);
  return {
    layout: plan.layout,
    options: plan.options,
    names: [...plan.steps.keys()],
    isWalled: (snapshot) => stepOf(snapshot)?.back === false || hasWall(plan, snapshot.context),
    isOnPath: ({ context }, step) => visitsTo(context, step) > 0,
    dismissalOf(snapshot) {
      const target = stepOf(snapshot)?.onDismiss;
      if (target !== undefined) return target === 'end' ? 'ends' : 'moves';
    },
    answers: ({ context }) => answersOf(context),
    roundOf: (snapshot) => ({ round: visitsTo(snapshot.context, snapshot.value), fresh: stepOf(snapshot)?.fresh }),
    outline(snapshot, isWalled) {
      const step = stepOf(snapshot) as Step;
      return outlineOf(plan, snapshot.context, step, isWalled, snapshot.children);
    },
  };
}
