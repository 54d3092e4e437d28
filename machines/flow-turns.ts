// How a flow takes the screen and keeps it. An app with no flow ships none of this.
import { amend, find, type Ticket, type Tickets, without } from './tickets.js';
import { admit, type FlowNews, holdTurn, inTurn, rules, show } from './turns.js';

/** A step has its flow's claim to the screen. */
function admitInFlow(tickets: Tickets, arrival: Ticket) {
  // Its first task, if it has one, starts before the root can be told.
  if (arrival.kind === 'flow') return admit(tickets, { ...arrival, starting: true, work: 'starting' });
  const flow = find(tickets.live, arrival.flow);
  if (!flow) return admit(tickets, arrival);
  const queue = (arrival.queue || flow.queue) && !holdTurn(tickets, [flow.id, flow.opener]);
  return admit(tickets, { ...arrival, queue, priority: arrival.priority || flow.priority });
}

/** Shows a flow or one of its steps. Its turn starts with its first step or task, and covers the steps that wait with it. */
function showInFlow(tickets: Tickets, ticket: Ticket): Partial<Tickets> {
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

function heed(tickets: Tickets, news: FlowNews): Partial<Tickets> {
  if (news.type === 'flow.hold') return holdScreen(tickets, news.id, news.holds);
  return amend(tickets, news.id, news.type === 'flow.started' ? { starting: false } : { curtain: news.curtain });
}

export function giveFlowsTurns() {
  Object.assign(rules, { admit: admitInFlow, show: showInFlow, heed });
}
