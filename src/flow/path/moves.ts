import { showsModals } from '../steps/kinds.js';
import { back, edit, goBackTo, latestVisit, type Place } from './backwards.js';
import { placesAhead } from './forwards.js';
import type { Plan, Step } from './plan.js';
import type { FlowContext } from './trail.js';

export interface MoveEvent {
  type: string;
  /** The step to go to, or to edit. */
  to?: string;
}

/** Where `modal.back`, `modal.goTo` or `modal.edit` leads from a step, or nothing if that move is not allowed. */
export function move(plan: Plan, context: FlowContext, from: Step, { type, to }: MoveEvent): Place | undefined {
  if (!showsModals(from.logic)) return undefined;
  if (type === 'modal.back') return back(plan, context, from);
  const target = plan.steps.get(to as string);
  if (!target || target === from || !showsModals(target.logic)) return undefined;
  if (type === 'modal.edit') return edit(plan, context, from, target.name);
  if (latestVisit(context, target.name) >= 0) return goBackTo(plan, context, from, target.name);
  return placesAhead(plan, context, from).find(({ at }) => at === target.name);
}
