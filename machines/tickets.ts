import type { AnyActorRef } from 'xstate';

/** What the root is told of a modal or flow that wants to be shown. */
export interface Request {
  id: string;
  name: string;
  kind: 'modal' | 'flow';
  key?: string;
  /** Whether it waits until the screen is clear. */
  queue: boolean;
  priority: number;
  /** The modal that opened it. */
  opener?: string;
  /** The flow whose step it is. */
  flow?: string;
  /** The dialog that shows it, when its flow has a layout. That dialog takes its place in the order. */
  within?: string;
  /** It is such a dialog. */
  isDialog?: boolean;
  /** Where it renders: its scope from the start, or else the provider that shows it. */
  outlet?: string;
}

export interface Ticket extends Request {
  ref: AnyActorRef;
  /** Its outcome is fixed. */
  closing?: true;
  /** A flow whose first steps have yet to reach the root. */
  starting?: boolean;
  /** A flow that has shown a step, and so keeps its turn to its end. */
  hasShown?: true;
  /** How a flow's curtain looks. The default shell asks for one, and a task gets one in any shell. */
  curtain?: object;
  /** What the user waits for. */
  work?: Work;
  /** Whose work was under way when this was asked for. That work may be waiting for it. */
  during?: Pick<Ticket, 'id' | 'work'>;
}

/** A submit, a guard or a task is `'starting'` until its first `await`. What is `'loading'` is code, or data. */
export type Work = 'starting' | 'running' | 'loading';

/** The root's context. The functions below read it, or give the part of it that changes. */
export interface Tickets {
  /** Every live modal and flow, oldest first. */
  live: Ticket[];
  /** What has yet to be shown, in the order that they will be. */
  queue: Ticket[];
  /** What holds the screen, lowest first: modals, and flows from their first step or task to their end. */
  stack: Ticket[];
  /** Mounted providers. The first one shows what opens. */
  providers: string[];
}

export const find = (list: Ticket[], id: string | undefined) => list.find((ticket) => ticket.id === id);

export const without = (list: Ticket[], id: string) => list.filter((ticket) => ticket.id !== id);

export const topOf = (list: Ticket[]) => list.findLast((ticket) => !ticket.closing && !ticket.within);

/** The top one, or the step that it shows if it is a flow's dialog. */
export function frontOf(list: Ticket[], steps = list) {
  const top = topOf(list);
  return top && (steps.findLast(({ within, closing }) => within === top.id && !closing) ?? top);
}

export const duplicateOf = ({ live }: Tickets, { key, kind }: Request) =>
  key === undefined ? undefined : live.find((other) => other.key === key && other.kind === kind && !other.closing);

/** A flow that has ended, and whose last modal has left. */
export const drainedFlow = ({ live }: Tickets) =>
  live.find(({ id, kind, closing }) => closing && kind === 'flow' && !live.some(({ flow }) => flow === id));

/** What a provider showed goes to the first one that is left. */
export const handOver = ({ stack, providers: [outlet] }: Tickets, gone: string): Partial<Tickets> => ({
  stack: stack.map((ticket) => (ticket.outlet === gone ? { ...ticket, outlet } : ticket)),
});

export function moveToTop({ stack }: Tickets, id: string): Partial<Tickets> {
  const ticket = find(stack, id);
  return ticket && ticket !== stack.at(-1) ? { stack: [...without(stack, id), ticket] } : {};
}

export function markClosing({ live, queue, stack }: Tickets, ids: string[]): Partial<Tickets> {
  const marked = new Set(ids);
  const mark = (ticket: Ticket): Ticket => (marked.has(ticket.id) ? { ...ticket, closing: true } : ticket);
  return { live: live.map(mark), stack: stack.map(mark), queue: queue.filter(({ id }) => !marked.has(id)) };
}

export function amend({ live, queue, stack }: Tickets, id: string, change: Partial<Ticket>): Partial<Tickets> {
  // A list that keeps its identity renders nothing.
  const amended = (list: Ticket[]) =>
    find(list, id) ? list.map((ticket) => (ticket.id === id ? { ...ticket, ...change } : ticket)) : list;
  return { live: amended(live), queue: amended(queue), stack: amended(stack) };
}

export const release = (tickets: Tickets, id: string): Partial<Tickets> => ({
  live: without(tickets.live, id),
  queue: without(tickets.queue, id),
  stack: without(tickets.stack, id),
});

const NAMED_ACTORS = 16;

/**
 * Actor ids are recycled, since XState keeps about 350 B for each id that it has ever seen. In a crowd they are
 * numbers: XState copies `children` on each spawn and stop, and integer keys make that eight times faster.
 */
export function freeActorId({ live }: Tickets, name: string) {
  const crowded = live.length >= NAMED_ACTORS;
  const taken = new Set(live.map(({ ref }) => ref.id));
  for (let n = crowded ? live.length : 1; ; n++) {
    const id = crowded ? `${n}` : n === 1 ? name : `${name} ${n}`;
    if (!taken.has(id)) return id;
  }
}
