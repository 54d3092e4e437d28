// Who waits in the queue, and who is shown next.
import { amend, find, frontOf, type Request, type Ticket, type Tickets, type Work, without } from './tickets.js';

const goesBefore = (a: Ticket, b: Ticket) => (a.queue ? b.queue && a.priority > b.priority : b.queue);

export function inTurn(queue: Ticket[], ticket: Ticket) {
  const place = queue.findLastIndex((other) => !goesBefore(ticket, other)) + 1;
  return [...queue.slice(0, place), ticket, ...queue.slice(place)];
}

/** For what these ask, waiting for the screen to clear would be waiting for themselves. */
const holdTurn = ({ stack }: Tickets, ids: (string | undefined)[]) => ids.some((id) => find(stack, id));

function workUnderWay({ live }: Tickets, { flow }: Request): Ticket['during'] {
  const owner = live.findLast(({ id, work, closing }) => work && work !== 'loading' && !closing && id !== flow);
  return owner && { id: owner.id, work: owner.work };
}

export function admit(tickets: Tickets, arrival: Ticket): Partial<Tickets> {
  const flow = find(tickets.live, arrival.flow);
  const isFlow = arrival.kind === 'flow';
  const ticket: Ticket = {
    ...arrival,
    // Its first task, if it has one, starts before the root can be told.
    work: isFlow ? 'starting' : undefined,
    during: workUnderWay(tickets, arrival),
    queue: !holdTurn(tickets, [arrival.opener, flow?.id, flow?.opener]) && (arrival.queue || Boolean(flow?.queue)),
    priority: arrival.priority || (flow?.priority ?? 0),
  };
  return { live: [...tickets.live, ticket], queue: isFlow ? tickets.queue : inTurn(tickets.queue, ticket) };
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

export const show = ({ queue, stack, providers }: Tickets, ticket: Ticket) => ({
  queue: without(queue, ticket.id),
  stack: [...stack, { ...ticket, outlet: ticket.outlet ?? providers[0] }],
});
