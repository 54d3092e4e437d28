// Where a reload must lead, worked out from the running flow's path alone. It uses none of the saving code.
import { isModal } from './flows';

/** The visits of a flow's actor in one line, through nested flows, with the current step last. */
export function lineOf(actor, chart) {
  const { value, context, children } = actor.getSnapshot();
  if (!context.path) return children.flow ? lineOf(children.flow, chart) : [];
  const walled = (name, visits, counts) =>
    visits.map((visit, index) => (index === 0 && counts && chart[name].isWall ? { ...visit, isWall: true } : visit));
  const flatten = (path) =>
    path.flatMap((visit) => walled(visit.step, visit.trail ? flatten(visit.trail.path) : [visit], !visit.left));
  const current = chart[value].kind === 'nested' ? lineOf(children[value], chart) : [{ step: value }];
  return [...flatten(context.path), ...walled(value, current, true)];
}

/** The tokens of all that the user has given and a flow still holds, on its path or off it. */
export function tokensOf(actor) {
  const { value, context, children } = actor.getSnapshot();
  if (!context.path) return children.flow ? tokensOf(children.flow) : [];
  const inner = children[value]?.getSnapshot().context?.path ? tokensOf(children[value]) : undefined;
  const inVisit = ({ trail, answer, draft }) => (trail ? inTrail(trail) : ((draft ?? answer)?.token ?? []));
  const inTrail = ({ path, undone }) => [...path, ...undone].flatMap(inVisit);
  // A nested flow that is running holds the newer copy of its own trail.
  const outdated = inner && context.undone.find(({ step }) => step === value);
  const own = inTrail({ path: context.path, undone: context.undone.filter((visit) => visit !== outdated) });
  return [...own, ...(inner ?? [])].filter((token) => token.startsWith('user'));
}

/** The index in the line at which to resume. With `hasFailed`, the current step has failed without showing. */
export function resumesAt(line, chart, values, hasFailed = false) {
  const wall = Math.max(
    0,
    line.findLastIndex(({ isWall }) => isWall),
  );
  const last = line.length - 1;
  const modalBefore = (end) => line.findLastIndex(({ step }, at) => at >= wall && at < end && isModal(chart[step]));
  const gap = line.findIndex(({ left, answer }, at) => at >= wall && at < last && !left && !values.isStorable(answer));
  if (gap < 0) return hasFailed && modalBefore(last) >= 0 ? modalBefore(last) : last;

  const rest = line.slice(gap).map(({ step }) => chart[step]);
  const tasks = rest.slice(0, rest.some(isModal) ? rest.findIndex(isModal) : undefined);
  return tasks.every(({ isRepeatable }) => isRepeatable) || modalBefore(gap) < 0 ? gap : modalBefore(gap);
}
