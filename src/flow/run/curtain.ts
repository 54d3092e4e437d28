import type { Ticket } from '../../../machines/tickets.js';
import { askToDismiss } from '../../core/runtime/commands.js';
import type { Curtain, FlowEntry } from '../../core/runtime/entry.js';

/** A flow's curtain keeps the default shell's backdrop, scroll lock and opener from its first step to its end. */
export function curtainOf(entry: FlowEntry, { id, curtain, closing }: Ticket, stack: Ticket[]): Curtain | undefined {
  if (!curtain) return undefined;
  return {
    id,
    kind: 'flow',
    settings: curtain,
    leaving: Boolean(closing),
    busy: !closing && !stack.some((step) => step.flow === id && !step.closing),
    onDismiss: (reason) => askToDismiss(entry, reason),
  };
}
