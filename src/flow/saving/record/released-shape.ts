// The shape that a `setupFlow` flow had in format 1, which is also the one that a user's `migrate` is written for.
import type { FlowContext, Trail, Visit } from '../../path/trail.js';
import type { SavedFlow } from '../place/saved-flow.js';

type Released = FlowContext & { returnedTo?: unknown };

/** The old chart is gone, so such a context is known by its fields. */
const isTrail = ({ offset, path, undone }: SavedFlow['context']) =>
  typeof offset === 'number' && Array.isArray(path) && Array.isArray(undone);

function mapFlows(saved: SavedFlow, change: (context: Released, saved: SavedFlow) => object): SavedFlow {
  const children = Object.entries(saved.children).map(([id, child]) => [
    id,
    child?.flow ? { ...child, flow: mapFlows(child.flow, change) } : child,
  ]);
  const context = isTrail(saved.context) ? { ...change(saved.context as unknown as Released, saved) } : saved.context;
  return { ...saved, context, children: Object.fromEntries(children), before: undefined };
}

function mapUndone({ path, undone }: Trail, change: (visit: Visit) => Visit | Visit[]): Trail {
  const inside = (visit: Visit) => (visit.trail ? { ...visit, trail: mapUndone(visit.trail, change) } : visit);
  return { path: path.map(inside), undone: undone.map(inside).flatMap((visit) => change(visit)) };
}

/** That shape does not tell an undone answer from a draft. A draft is the safe guess: no jump passes over one. */
function asDraft({ answer, ...visit }: Visit): Visit {
  if (visit.trail) return answer === undefined ? { left: 'unfinished', ...visit } : { ...visit, answer };
  return { ...visit, left: 'unfinished', ...(answer !== undefined && { draft: answer }) };
}

function asAnswer({ draft, left, at: _at, ...visit }: Visit): Visit | Visit[] {
  // Nothing is left of a secret, and `migrate` may count on an answer.
  if (!visit.trail && draft === undefined && visit.answer === undefined) return [];
  return { ...visit, ...(draft !== undefined && { answer: draft }), ...(left && left !== 'unfinished' && { left }) };
}

export const fromReleased = (saved: SavedFlow) =>
  mapFlows(saved, ({ returnedTo, ...context }) => ({
    ...context,
    ...mapUndone(context, asDraft),
    ...(returnedTo !== undefined && { move: context.failure ? 'error' : 'back' }),
  }));

/** An edit under way is given up, since it holds a second trail that `migrate` would not know of. */
export const toReleased = (saved: SavedFlow) =>
  mapFlows(saved, ({ move, editing: _editing, ...context }, { value }) => ({
    ...context,
    ...mapUndone(context, asAnswer),
    ...(move && !move.endsWith('edited') && { returnedTo: value }),
  }));
