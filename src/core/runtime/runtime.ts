import { type Actor, createActor } from 'xstate';
import { dismissed, type Outcome } from '../../../machines/outcome.js';
import type { rootMachine } from '../../../machines/root.js';
import type { RootEvent, RootReport } from '../../../machines/root-setup.js';
import { type Ticket, topOf } from '../../../machines/tickets.js';
import { type AnyOptions, checkOptions } from '../contract/check-options.js';
import type { ModalsConfig } from '../contract/manager.js';
import { ignoreEvents, replaceStop, stopOrphans } from '../xstate-internals.js';
import { type Curtain, type Entry, type FlowEntry, isSecret, type ModalEntry, setProps } from './entry.js';

const runtimes = new WeakMap<object, Runtime>();

/** The runtime that an actor system belongs to, if it is a manager's. */
export const runtimeOfSystem = (system: object) => runtimes.get(system);

/**
 * Runs once React has committed what the machines just decided. React renders a store's change in a microtask,
 * which may be queued just after our first one, but always before our second.
 */
export const afterCommit = (work: () => void) => void Promise.resolve().then().then(work);

/** Filled in by the code that makes flows, so that an app with none ships nothing of it. */
export const flowSupport: {
  onStart?(runtime: Runtime, flow: FlowEntry): void;
  curtainOf?(flow: FlowEntry, ticket: Ticket, stack: Ticket[]): Curtain | undefined;
} = {};

/** One manager's root actor, and all that is kept beside it. */
export class Runtime {
  readonly entries = new Map<string, Entry>();
  declare readonly defaults: AnyOptions;
  /** Each is asked before a handle settles, and may make it wait. */
  readonly settleGates = new Set<() => Promise<unknown> | undefined>();
  /** What secret modals were given, and by which, until nothing is live. Inspectors and saved flows hide these. */
  secrets: [value: unknown, source: Entry][] = [];
  #actor: Actor<typeof rootMachine> | undefined;
  #logic: (runtime: Runtime) => typeof rootMachine;
  #beforeStart: (runtime: Runtime) => void;

  /**
   * @param logic Makes the root machine with this manager's effects, which in turn need the whole manager.
   * @param beforeStart Called once the root exists, and before it starts.
   */
  constructor(
    readonly config: ModalsConfig<object, object>,
    logic: (runtime: Runtime) => typeof rootMachine,
    beforeStart: (runtime: Runtime) => void,
  ) {
    this.defaults = checkOptions(config.defaults);
    this.#logic = logic;
    this.#beforeStart = beforeStart;
  }

  /** Starts on first use, so that importing the default manager does nothing. */
  get root() {
    return this.#actor ?? this.#start();
  }

  get tickets() {
    return this.root.getSnapshot().context;
  }

  get isStopped() {
    const snapshot = this.root.getSnapshot();
    return snapshot.status !== 'active' || snapshot.matches('stopping');
  }

  isTop({ id, within }: ModalEntry) {
    return topOf(this.tickets.stack)?.id === (within ?? id);
  }

  send(event: RootEvent) {
    if (this.root.getSnapshot().status === 'active') this.root.send(event);
  }

  /** Ends a modal or flow on the program's word. */
  end(entry: Entry, outcome: Outcome) {
    if (entry.outcome) return;
    if (outcome.status === 'resolved') this.noteSecret(entry, outcome.value);
    if (entry.kind === 'modal' && entry.actor) entry.actor.send({ type: 'end', outcome });
    else this.send({ type: 'end', ids: [entry.id], outcome });
  }

  decide(entry: Entry, outcome: Outcome) {
    if (entry.outcome) return;
    entry.outcome = outcome;
    for (const caller of entry.callers) caller.decide(outcome);
    if (entry.kind === 'flow' && entry.actor?.getSnapshot().status === 'error') stopOrphans(entry.actor);
  }

  noteSecret(entry: Entry, value: unknown) {
    if (entry.kind === 'modal' && isSecret(entry)) this.secrets.push([value, entry]);
  }

  readonly report = (error: unknown) => {
    try {
      (this.config.onError ?? console.error)(error);
    } catch (second) {
      console.error(second, error);
    }
  };

  /** Calls a user's callback outside any transition or render, so that it is free to open and dismiss. */
  callBack<T>(callback: ((argument: T) => unknown) | undefined, argument: T) {
    if (callback) afterCommit(() => this.guard(() => callback(argument)));
  }

  /** Sends what the work throws to `onError`. */
  async guard(work: () => unknown) {
    try {
      await work();
    } catch (error) {
      this.report(error);
    }
  }

  #start() {
    const root = createActor(this.#logic(this), { id: 'modals' });
    this.#actor = root;
    runtimes.set(root.system, this);
    this.#beforeStart(this);
    root.on('*', (report) => this.#receive(report));
    replaceStop(root, () => this.send({ type: 'stop' }));
    ignoreEvents(root, (sender) => this.tickets.live.some(({ ref, kind }) => ref === sender && kind === 'flow'));
    return root.start();
  }

  #receive(report: RootReport) {
    const entry = this.entries.get(report.id);
    if (!entry) return;
    if (report.type === 'spawned') {
      entry.actor = report.ref;
      if (entry.kind === 'flow') flowSupport.onStart?.(this, entry);
    }
    if (report.type === 'joined') this.#join(entry, report.into);
    if (report.type === 'decided') this.decide(entry, report.outcome);
    if (report.type === 'gone') this.#release(entry);
  }

  #join(late: Entry, id: string) {
    const first = this.entries.get(id) as Entry;
    this.entries.delete(late.id);
    for (const caller of late.callers) {
      caller.entry = first;
      first.callers.push(caller);
      if (first.outcome) caller.decide(first.outcome);
    }
    if (first.kind === 'modal' && late.kind === 'modal') setProps(first, { ...first.props, ...late.props });
  }

  #release(entry: Entry) {
    const outcome = entry.outcome ?? dismissed('api');
    this.decide(entry, outcome);
    this.entries.delete(entry.id);
    afterCommit(async () => {
      if (this.entries.size === 0) this.secrets = [];
      const waits = [...this.settleGates].flatMap((gate) => gate() ?? []);
      if (waits.length > 0) await Promise.allSettled(waits);
      void this.guard(() => entry.options.onClosed?.(outcome));
      for (const caller of entry.callers) caller.settle(outcome);
    });
  }
}
