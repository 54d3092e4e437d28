// A `setupFlow` flow is drawn as its author thinks of it: its main path, a diamond for each decision, and a note of jumps.
import type { AnyStateNode } from 'xstate';
import { type Plan, planOf } from '../../flow/path/plan.js';
import { gateOf } from '../../flow/setup/flow-chart.js';
import { showsModals } from '../../flow/steps/kinds.js';
import type { Move } from './chart.js';

/** The state picks the first step, or says whether a step is skipped. */
export const isDecision = (node: AnyStateNode) => Boolean(planOf(node.machine) && node.always);

const note = (event: string, label: string): Move => ({ event, label, targets: [] });

/** Any step may jump to any other, so the root's edges are told in words. */
function jumpsOf(root: AnyStateNode): Move[] {
  const steps = [...(planOf(root.machine)?.steps.values() ?? [])];
  if (steps.filter(({ logic }) => showsModals(logic)).length < 2) return [];
  return [
    note('modal.goTo', 'modal.goTo / back, or ahead over kept answers'),
    note('modal.edit', 'modal.edit / back, and then return'),
  ];
}

function reworded(plan: Plan, node: AnyStateNode, moves: Move[]): Move[] {
  if (!node.parent) return jumpsOf(node);
  if (plan.steps.get(node.key)?.back === false) return [note('modal.back', 'back: false'), ...moves];
  if (!isDecision(node)) return moves;

  const choices = moves.map((move) => ({ ...move, label: move.label.replace(/^always ?/, '') }));
  const name = [...plan.steps.keys()].find((name) => gateOf(name) === node.key);
  if (!name) return choices;
  // A gate's first edge leads to its step, and the rest are that step's branches.
  return choices.map((move, index) => ({
    ...move,
    label: index === 0 ? '' : `skip ${name}${choices.length > 2 ? ` ${move.label}` : ''}`,
  }));
}

/** Mermaid lays states out in the order in which arrows reach them. So the nearest step comes first, and Back last. */
const rankOf = ({ event, targets }: Move) => (event === 'modal.back' ? Number.MAX_VALUE : (targets[0]?.order ?? 0));

/** The moves of a flow's state, as they are drawn. Those of any other machine stay as they are. */
export function asFlow(node: AnyStateNode, moves: Move[]): Move[] {
  const plan = planOf(node.machine);
  return plan ? [...reworded(plan, node, moves)].sort((a, b) => rankOf(a) - rankOf(b)) : moves;
}
