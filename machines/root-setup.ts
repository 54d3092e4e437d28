import { type AnyActorLogic, type AnyActorRef, assertEvent, assign, emit, sendTo, setup } from 'xstate';
import { modalMachine } from './modal.js';
import type { ModalEvent } from './modal-setup.js';
import { type DismissReason, dismissed, failed, type Outcome, resolved } from './outcome.js';
import * as tickets from './tickets.js';
import * as turns from './turns.js';

export interface OpenEvent {
  type: 'open';
  request: tickets.Request;
  onDuplicate: 'join' | 'replace';
  /** Its signal was aborted before the call. */
  aborted: boolean;
  /** A flow's machine. Modals all run the same one. */
  logic?: AnyActorLogic;
  input: unknown;
}

export interface Ending {
  /** All that live, when not given. */
  ids?: string[];
  outcome: Outcome;
  skipExit?: boolean;
}

export type RootEvent =
  | OpenEvent
  | ({ type: 'end' } & Ending)
  | { type: 'dismissTop' | 'stop' | 'provider.server' }
  | { type: 'provider.attached' | 'provider.detached' | 'provider.gone'; id: string }
  | { type: 'modal.closing' | 'modal.late'; id: string }
  | { type: 'work'; id: string; work?: tickets.Work }
  | turns.FlowNews
  | { type: 'xstate.done.actor.*'; actorId: string; output: unknown }
  | { type: 'xstate.error.actor.*'; actorId: string; error: unknown };

/** What the root tells the manager. */
export type RootReport =
  | { type: 'spawned'; id: string; ref: AnyActorRef }
  | { type: 'joined'; id: string; into: string }
  | { type: 'decided'; id: string; outcome: Outcome }
  | { type: 'gone'; id: string };

export interface Named {
  id: string;
}

export interface Message {
  to: AnyActorRef;
  event: ModalEvent;
}

const base = setup({
  types: {} as { context: tickets.Tickets; events: RootEvent; emitted: RootReport },
  actors: { modal: modalMachine as AnyActorLogic },
  // In place of `enqueue.assign` and its kin, which warn when a user's own XState action has opened the modal.
  actions: {
    change: assign((_, part: Partial<tickets.Tickets>) => part),
    report: emit((_, report: RootReport) => report),
    tell: sendTo(
      (_, { to }: Message) => to,
      (_, { event }: Message) => event,
    ),
  },
});

const change = (params: Partial<tickets.Tickets>) => ({ type: 'change', params }) as const;
const report = (params: RootReport) => ({ type: 'report', params }) as const;
const tell = (to: AnyActorRef, event: ModalEvent) => ({ type: 'tell', params: { to, event } }) as const;

/** Ends modals, and flows along with their steps. */
const end = ({ ids, outcome, skipExit }: Ending) =>
  base.enqueueActions(({ context, enqueue }) => {
    const named = new Set<string | undefined>(ids);
    const isNamed = (id: string) => !ids || named.has(id);
    const ending = context.live.filter(({ id, flow }) => isNamed(id) || named.has(flow));
    const endingIds = ending.map(({ id }) => id);
    enqueue(change(tickets.markClosing(context, endingIds)));
    // Modals go first, newest first: a flow or an opener that ended before them would close them for another reason.
    for (const { id, kind, ref } of [...ending].reverse()) {
      if (kind !== 'modal' || ref.getSnapshot().status !== 'active') continue;
      const own = isNamed(id) || outcome.status === 'dismissed' ? outcome : dismissed('abort');
      enqueue(tell(ref, { type: skipExit ? 'remove' : 'end', outcome: own }));
    }
    for (const { id, kind, ref, closing } of ending) {
      if (kind !== 'flow' || closing) continue;
      enqueue(report({ type: 'decided', id, outcome }));
      enqueue.stopChild(ref);
    }
  });

const spawnActor = base.assign(({ context, event, spawn }) => {
  assertEvent(event, 'open');
  const { request, logic, input } = event;
  // XState's types allow an id only with a named source, though it takes one with any.
  const ref = spawn((logic ?? 'modal') as 'modal', { id: tickets.freeActorId(context, request.name), input });
  return turns.rules.admit(context, { ...request, ref });
});

const reportSpawn = base.emit(({ context }) => {
  const { id, ref } = context.live.at(-1) as tickets.Ticket;
  return { type: 'spawned', id, ref };
});

/** Ends what was spawned in this same step: a modal is never shown, and a flow never starts. */
const turnAway = (reason: DismissReason) =>
  base.enqueueActions(({ event, enqueue }) => {
    assertEvent(event, 'open');
    enqueue(end({ ids: [event.request.id], outcome: dismissed(reason) }));
  });

const release = (id: string) =>
  base.enqueueActions(({ context, enqueue }) => {
    enqueue(change(tickets.release(context, id)));
    enqueue(report({ type: 'gone', id }));
  });

/** The words in which the root's chart is written. */
export const rootSetup = base.extend({
  delays: {
    // Work that ends sooner was not waiting. What it asked for before its first `await` is surely its own.
    shortPatience: ({ context }) => (turns.suspectOf(context)?.during?.work === 'starting' ? 0 : 300),
    longPatience: 5000,
  },
  guards: {
    isAborted: ({ event }) => event.type === 'open' && event.aborted,
    joinsDuplicate: ({ context, event }) =>
      event.type === 'open' && event.onDuplicate === 'join' && Boolean(tickets.duplicateOf(context, event.request)),
    hasNext: ({ context }) => Boolean(turns.nextToShow(context)),
    isStalled: ({ context }) => turns.isStalled(context),
    hasSuspect: ({ context }) => Boolean(turns.suspectOf(context)),
    isDrained: ({ context }) => Boolean(tickets.drainedFlow(context)),
    hasProvider: ({ context }) => context.providers.length > 0,
    isEmpty: ({ context }) => context.live.length === 0,
  },
  actions: {
    spawn: base.enqueueActions(({ enqueue }) => {
      enqueue(spawnActor);
      enqueue(reportSpawn);
    }),
    dismissAsAborted: turnAway('abort'),
    dismissAsUnseen: turnAway('unmount'),
    dismissAsStopped: turnAway('api'),
    joinDuplicate: base.enqueueActions(({ context, event, enqueue }) => {
      assertEvent(event, 'open');
      const first = tickets.duplicateOf(context, event.request);
      if (!first) return;
      enqueue(change(turns.join(context, first, event.request)));
      enqueue(report({ type: 'joined', id: event.request.id, into: first.id }));
    }),
    replaceDuplicate: base.enqueueActions(({ context, event, enqueue }) => {
      assertEvent(event, 'open');
      const old = tickets.duplicateOf(context, event.request);
      if (old) enqueue(end({ ids: [old.id], outcome: dismissed('replaced') }));
    }),
    showNext: base.enqueueActions(({ context, enqueue }) => {
      const next = turns.nextToShow(context);
      if (!next) return;
      enqueue(change(turns.rules.show(context, next)));
      if (next.kind === 'modal' && next.ref.getSnapshot().status === 'active')
        enqueue(tell(next.ref, { type: 'show' }));
    }),
    end: base.enqueueActions(({ event, enqueue }) => event.type === 'end' && enqueue(end(event))),
    dismissAllUnseen: end({ outcome: dismissed('unmount') }),
    removeAll: end({ outcome: dismissed('api'), skipExit: true }),
    dismissTop: base.enqueueActions(({ context, enqueue }) => {
      const front = tickets.frontOf(context.stack.length > 0 ? context.stack : context.live, context.live);
      if (front) enqueue(end({ ids: [front.id], outcome: dismissed('api') }));
    }),
    releaseChild: base.enqueueActions(({ context, event, enqueue }) => {
      if (!('actorId' in event)) return;
      const ticket = context.live.find(({ ref }) => ref.id === event.actorId);
      // Ids are recycled, so a late event may name a newer actor.
      if (!ticket || ticket.ref.getSnapshot().status === 'active') return;
      const { id, kind, ref } = ticket;
      const outcome = 'error' in event ? failed(event.error) : resolved(event.output);
      if (kind === 'flow') return enqueue(end({ ids: [id], outcome }));
      // A modal announces its own outcome, unless its machine broke.
      if ('error' in event) enqueue(report({ type: 'decided', id, outcome }));
      // A finished child stays in `children` until it is stopped.
      enqueue.stopChild(ref);
      enqueue(release(id));
    }),
    releaseFlow: base.enqueueActions(({ context, enqueue }) => {
      const flow = tickets.drainedFlow(context);
      if (flow) enqueue(release(flow.id));
    }),
    markClosing: assign(({ context }, { id }: Named) => tickets.markClosing(context, [id])),
    markWork: assign(({ context }, { id, work }: Named & { work?: tickets.Work }) => turns.markWork(context, id, work)),
    heed: assign(({ context }, news: turns.FlowNews) => turns.rules.heed(context, news)),
    hurry: assign(({ context }) => {
      const { id, flow = id } = (turns.suspectOf(context) ?? context.queue[0]) as tickets.Ticket;
      return turns.hurry(context, flow, { queue: false });
    }),
    moveToTop: assign(({ context }, { id }: Named) => tickets.moveToTop(context, id)),
    addProvider: assign(({ context }, { id }: Named) => ({ providers: [...context.providers, id] })),
    handOver: assign(({ context }, { id }: Named) => tickets.handOver(context, id)),
    dropProvider: assign(({ context }, { id }: Named) => ({
      providers: context.providers.filter((other) => other !== id),
    })),
  },
});
