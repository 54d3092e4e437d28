// Who waits in the queue, and who is shown next.
import { amend, find, frontOf, type Request, type Ticket, type Tickets, type Work, without } from './tickets.js';

const goesBefore = (a: Ticket, b: Ticket) => (a.queue ? b.queue && a.priority > b.priority : b.queue);

export function inTurn(queue: Ticket[], ticket: Ticket) {
  const place = queue.findLastIndex((other) => !goesBefore(ticket, other)) + 1;
  return [...queue.slice(0, place), ticket, ...queue.slice(place)];
}

/** For what these ask, waiting for the screen to clear would be waiting for themselves. */
export const holdTurn = ({ stack }: Tickets, ids: (string | undefined)[]) => ids.some((id) => find(stack, id));

function workUnderWay({ live }: Tickets, { flow }: Request): Ticket['during'] {
  const owner = live.findLast(({ id, work, closing }) => work && work !== 'loading' && !closing && id !== flow);
  return owner && { id: owner.id, work: owner.work };
}

export function admit(tickets: Tickets, arrival: Ticket): Partial<Tickets> {
  const during = workUnderWay(tickets, arrival);
  const ticket = { ...arrival, during, queue: arrival.queue && !holdTurn(tickets, [arrival.opener]) };
  const queue = ticket.kind === 'flow' ? tickets.queue : inTurn(tickets.queue, ticket);
  return { live: [...tickets.live, ticket], queue };
}

/** Changes the claim of a modal, or of a flow and its steps. Those that no longer wait go to the front. */
export function hurry({ live, queue }: Tickets, id: string, claim: Partial<Ticket>): Partial<Tickets> {
  const change = (ticket: Ticket) => (ticket.id === id || ticket.flow === id ? { ...ticket, ...claim } : ticket);
  return { live: live.map(change), queue: queue.map(change).sort((a, b) => Number(a.queue) - Number(b.queue)) };
}

/** A call that joins another by key waits for it, and so lends it its own claim. */
export function join(tickets: Tickets, first: Ticket, late: Request): Partial<Tickets> {
  if (!first.queue) return {};
  const during = workUnderWay(tickets, late) ?? first.during;
  return hurry(tickets, first.id, holdTurn(tickets, [late.opener, late.flow]) ? { queue: false } : { during });
}

export const nextToShow = ({ live, queue: [next], stack }: Tickets) =>
  next && (!next.queue || (stack.length === 0 && !live.some(({ starting }) => starting))) ? next : undefined;

/** Something waits, and nothing that the user can do would clear the screen for it. */
export function isStalled({ queue, stack }: Tickets) {
  const front = queue.length > 0 && frontOf(stack);
  return Boolean(front && (front.work || front.isDialog || front.kind === 'flow'));
}

/** What the work on screen is most likely to be waiting for, if that is why it has stalled. */
export const suspectOf = (tickets: Tickets) =>
  isStalled(tickets)
    ? (tickets.queue.find(({ during }) => during?.work === 'starting') ?? tickets.queue.find(({ during }) => during))
    : undefined;

export function markWork(tickets: Tickets, id: string, work?: Work): Partial<Tickets> {
  const clear = (ticket: Ticket) => (!work && ticket.during?.id === id ? { ...ticket, during: undefined } : ticket);
  return amend({ ...tickets, live: tickets.live.map(clear), queue: tickets.queue.map(clear) }, id, { work });
}

export const show = ({ queue, stack, providers }: Tickets, ticket: Ticket): Partial<Tickets> => ({
  queue: without(queue, ticket.id),
  stack: [...stack, { ...ticket, outlet: ticket.outlet ?? providers[0] }],
});

/** What the code that runs a flow tells the root. */
export type FlowNews =
  | { type: 'flow.started'; id: string }
  | { type: 'flow.hold'; id: string; holds: boolean }
  | { type: 'flow.curtain'; id: string; curtain: object | undefined };

/** The rules that `flow-turns.ts` extends, in an app that has flows. */
export const rules = { admit, show, heed: (_tickets: Tickets, _news: FlowNews): Partial<Tickets> => ({}) };
