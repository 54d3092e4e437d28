// Puts the stack and the queue into words.
import { matchesState } from 'xstate';
import { find, type Ticket, topOf } from '../../../machines/tickets.js';
import { isStalled } from '../../../machines/turns.js';
import type { Recorder } from './recorder.js';

export interface Row {
  id: string;
  name: string;
  /** How deep it lies in a flow. */
  depth: number;
  title: string | undefined;
  tags: string[];
  isTop: boolean;
  /** What it is waiting for, if that is not the user. */
  reason: string | undefined;
}

/** The most of a list that is put into words. */
const MOST_ROWS = 50;

const REASONS = {
  'waiting.loading': 'Waits for its code to download.',
  'opening.suspended': 'Waits for its content, which has suspended.',
  'open.submitting': 'Waits for onSubmit.',
  'open.checking': 'Waits for beforeDismiss.',
  'open.failed': 'Its submit has failed. Waits for another answer.',
  'closing.delaying': 'Waits for closeDelay.',
  'closing.exiting': 'Waits for its exit to end.',
};

function reasonOnScreen({ kind, ref, work, closing }: Ticket) {
  if (kind === 'flow') return closing ? 'Waits for its last modal to leave.' : work && 'Waits for a task.';
  return Object.entries(REASONS).find(([state]) => matchesState(state, ref.getSnapshot().value))?.[1];
}

function reasonInQueue(recorder: Recorder, ticket: Ticket, ahead: Ticket | undefined) {
  const { tickets } = recorder.runtime;
  // Every alert has the same name.
  const quote = (other: Ticket) => `“${recorder.titleOf(other) || other.name}”`;
  if (tickets.providers.length === 0) return 'Waits for a <ModalProvider> for this manager. None is mounted.';
  if (ahead) {
    const why = !ahead.queue
      ? 'is not queued'
      : ahead.priority > ticket.priority
        ? 'has a higher priority'
        : 'was asked for first';
    return `Waits behind ${quote(ahead)}, which ${why}.`;
  }
  const top = topOf(tickets.stack) ?? tickets.stack.at(-1);
  const holder = find(tickets.live, top?.flow) ?? top ?? tickets.live.find(({ starting }) => starting);
  if (!holder) return undefined;
  const reason = `Waits for ${holder.kind === 'flow' ? `the flow ${quote(holder)} to end` : `${quote(holder)} to close`}.`;
  return isStalled(tickets)
    ? `${reason} That is busy, and may be awaiting the queue, so one will be let through.`
    : reason;
}

function rowOf(recorder: Recorder, ticket: Ticket, reason: string | undefined): Row {
  const { runtime, masking } = recorder;
  const { id, name, kind, key, priority, flow, within, isDialog } = ticket;
  const opener = find(runtime.tickets.live, ticket.opener);
  const tags = [
    kind === 'flow' && 'flow',
    isDialog && 'layout',
    flow && !find(runtime.tickets.stack, flow) && `in ${find(runtime.tickets.live, flow)?.name}`,
    opener && `from ${opener.name}`,
    key !== undefined && `key ${masking.mask(key)}`,
    priority !== 0 && `priority ${priority}`,
  ];
  return {
    id,
    name,
    depth: find(runtime.tickets.stack, flow) ? (within ? 2 : 1) : 0,
    title: recorder.titleOf(ticket),
    tags: tags.filter((tag) => typeof tag === 'string'),
    isTop: ticket === topOf(runtime.tickets.stack),
    reason,
  };
}

/** Lowest first. Of a tall stack, it gives the top. */
export const stackRows = (recorder: Recorder) =>
  recorder.runtime.tickets.stack.slice(-MOST_ROWS).map((ticket) => rowOf(recorder, ticket, reasonOnScreen(ticket)));

/** Next first. */
export const queueRows = (recorder: Recorder) =>
  recorder.runtime.tickets.queue
    .slice(0, MOST_ROWS)
    .map((ticket, index, queue) => rowOf(recorder, ticket, reasonInQueue(recorder, ticket, queue[index - 1])));
