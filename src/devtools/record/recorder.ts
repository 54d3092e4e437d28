import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, InspectionEvent } from 'xstate';
import type { Outcome } from '../../../machines/outcome.js';
import type { Ticket } from '../../../machines/tickets.js';
import { trust } from '../../core/runtime/inspection.js';
import { afterCommit, type Runtime } from '../../core/runtime/runtime.js';
import { parentOf } from '../../core/xstate-internals.js';
import { planOf } from '../../flow/path/plan.js';
import { invokedBelow, isActive } from '../../flow/steps/invoked.js';
import { advanceRecord, type FlowRecord } from './flow-record.js';
import { eventOf, type LogLine, MOST_LINES, outcomeText, stateOf } from './log.js';
import { Masking } from './masking.js';

/** What is remembered of an actor. Its last snapshot may come after the root has let go of its ticket. */
interface Watched {
  ticket: Ticket;
  name: string;
  state?: string;
  hasOutcome?: boolean;
}

const PRESENT = { type: 'found' };
const THROWN = { type: 'throw' };

/** Listens to a manager, and keeps what cannot be read from it later: its flows' paths, and its events. */
export class Recorder {
  /** Those that run, after those that ended since the last one started. */
  flows: FlowRecord[] = [];
  /** Newest first. */
  log: LogLine[] = [];
  masking: Masking;
  private revision = 0;
  private lastLine = 0;
  private isDue = false;
  private readonly listeners = new Set<() => void>();
  private readonly watched = new WeakMap<AnyActorRef, Watched>();
  /** The flows' actors that were active when last heard of. */
  private readonly running = new Set<AnyActorRef>();
  /** The systems of flows that run in the app's own machines, by ticket. */
  private readonly guests = new Map<string, () => void>();

  constructor(
    readonly runtime: Runtime,
    until: AbortSignal,
  ) {
    this.masking = new Masking(runtime);
    const { unsubscribe } = runtime.root.system.inspect(this.observe);
    until.addEventListener('abort', () => {
      for (const stop of [unsubscribe, ...this.guests.values()]) stop();
    });
    for (const { ref } of runtime.tickets.live) this.catchUp(ref);
    this.changed();
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getRevision = () => this.revision;

  clearLog() {
    this.log = [];
    this.changed();
  }

  titleOf({ id }: Ticket) {
    const entry = this.runtime.entries.get(id);
    const title = entry?.kind === 'modal' ? entry.props.title : undefined;
    return typeof title === 'string' ? this.masking.mask(title) : undefined;
  }

  private readonly observe = trust((inspected: InspectionEvent) => {
    // An observer that throws would jam the actor that it watches.
    try {
      const actor = inspected.actorRef as AnyActorRef;
      if (inspected.type === '@xstate.event') this.learnSecrets(actor, inspected.event);
      if (inspected.type === '@xstate.microstep')
        this.notePassing(actor, inspected.snapshot as AnyMachineSnapshot, inspected.event);
      if (inspected.type !== '@xstate.snapshot') return;
      this.note(actor, inspected.snapshot as AnyMachineSnapshot, inspected.event);
      this.changed();
    } catch (error) {
      console.error(error);
    }
  });

  private catchUp(actor: AnyActorRef) {
    if (!isActive(actor)) return;
    for (const each of [actor, ...invokedBelow(actor).map((invoked) => invoked.actor)]) {
      this.note(each, each.getSnapshot(), PRESENT);
    }
  }

  /** A step may be about to leave, or to send what was typed. An `update` may come with each key, and is neither. */
  private learnSecrets(actor: AnyActorRef, { type }: AnyEventObject) {
    if (type !== 'update' && this.watched.has(actor)) this.masking.addFields();
  }

  private identify(actor: AnyActorRef): Watched | undefined {
    const known = this.watched.get(actor);
    if (known) return known;
    const own = this.runtime.tickets.live.find(({ ref, id }) => (this.guestOf(id) ?? ref) === actor);
    const above = this.watched.get(parentOf(actor) as AnyActorRef);
    // An invoke with no id of its own is called `0.checkout.paying`.
    const nested = above?.ticket.kind === 'flow' && { ticket: above.ticket, name: actor.id.replace(/^\d+\./, '') };
    // A flow's one dialog has the flow's name.
    const found = own ? { ticket: own, name: own.isDialog ? 'layout' : own.name } : nested;
    if (found) this.watched.set(actor, found);
    return found || undefined;
  }

  private guestOf(id: string) {
    const entry = this.runtime.entries.get(id);
    return entry?.kind === 'flow' ? entry.guest : undefined;
  }

  private note(actor: AnyActorRef, snapshot: AnyMachineSnapshot, event: AnyEventObject) {
    // The stand-in of a flow in the app's own machine has no states.
    const hasStates = snapshot.machine && Object.keys(snapshot.machine.states).length > 0;
    const watched = hasStates && this.identify(actor);
    if (!watched) return;
    const isFlow = watched.ticket.kind === 'flow';
    if (isFlow) this.noteFlow(actor, watched, snapshot, event);

    const state = stateOf(snapshot, isFlow);
    const outcome = watched.hasOutcome ? undefined : this.outcomeOf(watched, snapshot);
    // A dismissal that changes nothing is just what someone would come here to see.
    if (state === watched.state && !outcome && event.type !== 'dismiss') return;
    const title = watched.state === undefined ? this.titleOf(watched.ticket) : undefined;
    watched.state = state;
    watched.hasOutcome ||= Boolean(outcome);
    const error = 'error' in event ? this.masking.textOf(event.error) : undefined;
    const line = {
      id: ++this.lastLine,
      time: new Date(),
      isFlow,
      actor: watched.name,
      event: eventOf(event, isFlow),
      state,
      detail: outcome ? outcomeText(outcome, this.masking) : (error ?? (title && `“${title}”`)),
    };
    this.log = [line, ...this.log.slice(0, MOST_LINES - 1)];
  }

  private outcomeOf({ ticket }: Watched, { status, output, error, context }: AnyMachineSnapshot): Outcome | undefined {
    if (status === 'error') return { status: 'failed', error };
    if (ticket.kind === 'modal') return context.outcome;
    if (status === 'done') return { status: 'resolved', value: output };
    return status === 'stopped' ? this.runtime.entries.get(ticket.id)?.outcome : undefined;
  }

  private noteFlow(actor: AnyActorRef, watched: Watched, snapshot: AnyMachineSnapshot, event: AnyEventObject) {
    if (snapshot.status === 'active') this.running.add(actor);
    else this.running.delete(actor);
    const known = this.flows.find(({ id }) => id === actor.sessionId);
    const record = known ?? {
      id: actor.sessionId,
      ticket: watched.ticket.id,
      name: watched.name,
      isNested: this.watched.get(parentOf(actor) as AnyActorRef)?.ticket === watched.ticket,
      machine: snapshot.machine,
      trail: [],
      answers: new Map(),
      status: snapshot.status,
    };
    const next = advanceRecord(record, snapshot, event, this.masking);
    const flows = known
      ? this.flows.map((flow) => (flow === known ? next : flow))
      : [...this.flows.filter(({ status }) => status === 'active'), next];
    this.flows = flows.filter(({ isNested, status }) => !isNested || status === 'active');
  }

  /** A plain machine's path also has the states that it only passes through. */
  private notePassing({ sessionId }: AnyActorRef, snapshot: AnyMachineSnapshot, event: AnyEventObject) {
    if (planOf(snapshot.machine)) return;
    this.flows = this.flows.map((flow) =>
      flow.id === sessionId ? advanceRecord(flow, snapshot, event, this.masking) : flow,
    );
  }

  private watchGuests() {
    const { entries } = this.runtime;
    for (const id of entries.keys()) {
      const guest = this.guests.has(id) ? undefined : this.guestOf(id);
      if (!guest) continue;
      this.guests.set(id, guest.system.inspect(this.observe).unsubscribe);
      this.catchUp(guest);
    }
    for (const [id, stop] of this.guests) {
      if (entries.has(id)) continue;
      stop();
      this.guests.delete(id);
    }
  }

  /** XState tells no observer of a machine whose own action has thrown, nor of the machines below it. */
  private endSilentFlows() {
    for (const actor of this.running) {
      const snapshot = actor.getSnapshot();
      if (snapshot.status !== 'active') this.note(actor, snapshot, THROWN);
    }
  }

  /** Listeners hear once for all that happened in a task, and never from within a transition. */
  private changed() {
    if (this.isDue) return;
    this.isDue = true;
    afterCommit(() => {
      this.isDue = false;
      this.watchGuests();
      this.endSilentFlows();
      if (this.runtime.entries.size === 0) this.masking = new Masking(this.runtime);
      this.revision++;
      for (const listener of this.listeners) listener();
    });
  }
}
