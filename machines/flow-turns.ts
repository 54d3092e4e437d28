// How a flow takes the screen and keeps it. The code that makes flows hands these to the root: no other app ships them.
import { amend, find, type Ticket, type Tickets, without } from './tickets.js';
import { inTurn, show } from './turns.js';

/** Shows a flow or one of its steps. Its turn starts with its first step or task, and covers the steps that wait with it. */
export function showInFlow(tickets: Tickets, ticket: Ticket): Partial<Tickets> {
  const flow = ticket.kind === 'flow' ? ticket : find(tickets.live, ticket.flow);
  const holding = flow && flow !== ticket && !find(tickets.stack, flow.id) ? show(tickets, flow) : {};
  const shown = { ...tickets, ...show({ ...tickets, ...holding }, ticket) };
  if (!flow || flow.hasShown) return shown;
  const steps = shown.queue.filter((other) => other.flow === flow.id).map((step) => ({ ...step, queue: false }));
  shown.queue = [...steps, ...shown.queue.filter((other) => other.flow !== flow.id)];
  return ticket === flow ? shown : amend(shown, flow.id, { hasShown: true });
}

/** The curtain of a task, where no shell has asked for one. */
const PLAIN_CURTAIN = {};

/** A flow holds the screen while it runs a task and shows nothing. */
function holdScreen(tickets: Tickets, id: string, holds: boolean): Partial<Tickets> {
  const flow = find(tickets.live, id);
  if (!flow || flow.closing) return {};
  if (holds) {
    const needsTurn = !find(tickets.stack, id) && !find(tickets.queue, id);
    const queue = needsTurn ? inTurn(tickets.queue, flow) : tickets.queue;
    return amend({ ...tickets, queue }, id, { curtain: flow.curtain ?? PLAIN_CURTAIN });
  }
  // The step that follows takes the curtain down as it mounts.
  if (flow.curtain !== PLAIN_CURTAIN || tickets.live.some((step) => step.flow === id && !step.closing)) return {};
  const turn = flow.hasShown ? {} : { queue: without(tickets.queue, id), stack: without(tickets.stack, id) };
  return amend({ ...tickets, ...turn }, id, { curtain: undefined });
}

/** What the code that runs a flow tells the root. */
export type FlowNews =
  | { type: 'flow.started'; id: string }
  | { type: 'flow.hold'; id: string; holds: boolean }
  | { type: 'flow.curtain'; id: string; curtain: object | undefined };

export function heedFlow(tickets: Tickets, news: FlowNews): Partial<Tickets> {
  if (news.type === 'flow.hold') return holdScreen(tickets, news.id, news.holds);
  return amend(tickets, news.id, news.type === 'flow.started' ? { starting: false } : { curtain: news.curtain });
}
