// A machine as boxes and arrows, with only what leads forward.
import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { type Branch, type Plan, planOf } from '../../flow/path/plan.js';
import { invokedBy } from '../../flow/steps/invoked.js';
import { isTask } from '../../flow/steps/kinds.js';
import { descendantsOf, isInside, movesOf } from '../../inspect/mermaid/chart.js';

export interface Vertex {
  /** A `start` is where its state begins, and `any` stands for its state in the arrows that lead into that. */
  kind: 'state' | 'task' | 'final' | 'start' | 'any';
  state: AnyStateNode;
  /** A run may go through it without ever being seen there. */
  isPassable?: boolean;
}

export interface Arrow {
  from: Vertex;
  to: Vertex;
  label: string;
  /** It is taken on an error or a dismissal. */
  isDetour: boolean;
}

export interface Graph {
  root: AnyStateNode;
  vertices: Vertex[];
  arrows: Arrow[];
}

function kindOf(state: AnyStateNode) {
  if (state.type === 'final') return 'final';
  const invoked = invokedBy(state);
  return invoked.length > 0 && invoked.every(({ logic }) => logic && isTask(logic)) ? 'task' : 'state';
}

function createBuilder(root: AnyStateNode) {
  const graph: Graph = { root, vertices: [], arrows: [] };

  function vertex(state: AnyStateNode, kind: Vertex['kind'] = kindOf(state)) {
    const known = graph.vertices.find((other) => other.state === state && other.kind === kind);
    if (known) return known;
    graph.vertices.push({ kind, state });
    return graph.vertices.at(-1) as Vertex;
  }

  /** Moves between the same two states share an arrow. */
  function arrow(from: Vertex, to: Vertex, label = '', isDetour = false) {
    const known = graph.arrows.find((other) => other.from === from && other.to === to);
    if (!known) return void graph.arrows.push({ from, to, label, isDetour });
    known.label = [known.label || 'done', label || 'done'].join(', ');
    known.isDetour &&= isDetour;
  }

  return { graph, vertex, arrow };
}

/** Drawn from its routes: the machine also has states and edges for skipping and jumping. */
function graphOfPlan(plan: Plan, { root }: AnyStateMachine) {
  const { graph, vertex, arrow } = createBuilder(root);
  const step = (name: string) => vertex(root.states[name] as AnyStateNode);
  const branch = (from: Vertex, branches: Branch[]) => {
    for (const { to, label } of branches) arrow(from, step(to), label);
  };
  branch(vertex(root, 'start'), plan.initial);
  for (const { name, next, onError, onDismiss, skip } of plan.steps.values()) {
    step(name).isPassable = Boolean(skip);
    branch(step(name), next);
    if (onError) arrow(step(name), step(onError), 'error', true);
    if (onDismiss) arrow(step(name), step(onDismiss), 'dismissed', true);
  }
  return graph;
}

function graphOfStates({ root }: AnyStateMachine) {
  const { graph, vertex, arrow } = createBuilder(root);
  for (const state of [root, ...descendantsOf(root)]) {
    if (state !== root) vertex(state).isPassable = Boolean(state.always) || state.type === 'history';
    if (state.type === 'compound')
      for (const first of state.initial.target) arrow(vertex(state, 'start'), vertex(first));
    for (const { event, label, targets } of movesOf(state, false)) {
      if (event === 'modal.back') continue;
      for (const target of targets) {
        // No arrow can be drawn between a box and what is within it.
        const from = state === root || isInside(target, state) ? vertex(state, 'any') : vertex(state);
        const to = target === root || isInside(state, target) ? vertex(target, 'start') : vertex(target);
        const text = label.replace(/^(done|always)\b ?/, '').replace(/^modal\./, '');
        arrow(from, to, text, /^(modal\.dismissed|xstate\.error)/.test(event));
      }
    }
  }
  return graph;
}

export function graphOf(machine: AnyStateMachine) {
  const plan = planOf(machine);
  return plan ? graphOfPlan(plan, machine) : graphOfStates(machine);
}

/** The arrows that lead from a vertex to a goal, directly or else past states at which a run does not stop. */
function wayTo(graph: Graph, from: Vertex, isGoal: (vertex: Vertex) => boolean) {
  const ways = new Map<Vertex, Arrow[]>([[from, []]]);
  for (const [vertex, way] of ways) {
    const out = graph.arrows.filter((arrow) => arrow.from === vertex);
    const last = out.filter(({ to }) => isGoal(to));
    if (last.length > 0) return [...way, ...last];
    for (const arrow of out) if (arrow.to.isPassable && !ways.has(arrow.to)) ways.set(arrow.to, [...way, arrow]);
  }
  return [];
}

/** The arrows along a trail of active states. */
export function arrowsTaken(graph: Graph, trail: AnyStateNode[][]) {
  const taken = trail.flatMap((now, index) => {
    const before = trail[index - 1] ?? [];
    const entered = now.filter((state) => !before.includes(state));
    const left = before.filter((state) => !now.includes(state));
    const isGoal = ({ state, kind }: Vertex) => kind !== 'any' && kind !== 'start' && entered.includes(state);
    const waysFrom = (isSource: (vertex: Vertex) => boolean) =>
      graph.vertices.filter(isSource).flatMap((vertex) => wayTo(graph, vertex, isGoal));
    const own = waysFrom(({ state, kind }) => (kind === 'start' ? entered : left).includes(state));
    return own.length > 0 ? own : waysFrom(({ state, kind }) => kind === 'any' && before.includes(state));
  });
  return new Set(taken);
}
