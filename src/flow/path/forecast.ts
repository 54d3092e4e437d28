import { showsModals } from '../steps/kinds.js';
import { longestWay } from '../steps/longest-way.js';
import { arrivalOf, leadsTo, type Plan, type Step } from './plan.js';
import { type FlowContext, undoneVisit } from './trail.js';

/** Whether going on from the last step of `way` to `target` counts as entering a loop. */
type IsLoop = (target: Step, way: Step[]) => boolean;

/** The steps expected after `from`, tasks among them. Kept answers are taken to stand. */
export function forecast(plan: Plan, context: FlowContext, from: Step): Step[] {
  const arrival = arrivalOf(context);

  /** What a condition will say once the steps of `way` are answered, or nothing if it reads what is not known yet. */
  function predict(condition: (args: object) => unknown, way: Step[], answering?: Step) {
    const answers = { ...arrival.answers };
    let isGuess = false;
    const unknown = {
      enumerable: true,
      configurable: true,
      get() {
        isGuess = true;
        return undefined;
      },
    };
    for (const { name } of way) {
      const kept = undoneVisit(context, name);
      if (kept && !kept.left && !kept.missing) answers[name] = kept.answer;
      else Object.defineProperty(answers, name, unknown);
    }
    const args = Object.defineProperties(
      { ...arrival, answers },
      { path: unknown, position: unknown, answer: { get: () => answering && answers[answering.name] } },
    );
    try {
      const verdict = Boolean(condition(args));
      return isGuess ? undefined : verdict;
    } catch {
      return undefined;
    }
  }

  function asked(way: Step[]) {
    const kept: Step[] = [];
    for (const step of way) if (step === from || !step.skip || !predict(step.skip, kept)) kept.push(step);
    return kept;
  }

  function onwards(way: Step[], isLoop: IsLoop) {
    const step = way.at(-1) as Step;
    const answering = step.next.some(({ when }) => when) ? asked(way) : [];
    const targets: (Step | undefined)[] = [];
    for (const { when, to } of step.next) {
      const verdict = when ? predict(when, answering, answering.includes(step) ? step : undefined) : true;
      if (verdict !== false) targets.push(plan.steps.get(to));
      if (verdict) break;
    }
    // The answers point into a loop, which has to be left some time.
    const loops = targets.every((target) => target && isLoop(target, way));
    return loops ? step.next.map(({ to }) => plan.steps.get(to)) : targets;
  }

  const visited = new Set(context.path.map(({ step }) => step));
  const search = (isLoop: IsLoop) =>
    longestWay(from, (way) => onwards(way, isLoop), {
      isRepeat: ({ name }) => visited.has(name),
      lengthOf: (way) => asked(way).filter((step) => showsModals(step.logic)).length,
    });
  const isOnWay: IsLoop = (target, way) => way.includes(target);
  const mayComeBack: IsLoop = (target, way) => leadsTo(plan, target.name, (way.at(-1) as Step).name);
  const likeliest = search(isOnWay);
  const ends = onwards(likeliest, isOnWay).includes(undefined);
  return asked(ends ? likeliest : search(mayComeBack)).slice(1);
}
