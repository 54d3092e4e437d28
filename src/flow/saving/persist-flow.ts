import type {
  AnyActorLogic,
  AnyActorRef,
  AnyActorScope,
  AnyEventObject,
  AnyMachineSnapshot,
  AnyStateMachine,
  InspectionEvent,
} from 'xstate';
import type { Outcome } from '../../../machines/outcome.js';
import { fault } from '../../core/contract/errors.js';
import type { FlowPersistence, RunServices } from '../../core/contract/options.js';
import { trust } from '../../core/runtime/inspection.js';
import { parentOf } from '../../core/xstate-internals.js';
import { invokedBelow } from '../steps/invoked.js';
import { isTask } from '../steps/kinds.js';
import { checkpointOf } from './checkpoint.js';
import { HOLDS_SECRET, toStorable } from './json.js';
import { checkPersistOptions, type FlowRecord, type PersistOptions, recordOf } from './record.js';
import { restore } from './restore.js';

/** For `modals.run(flow, { persist })`: a flow that is run again after a reload continues at its step. */
export function persistFlow(options: PersistOptions): FlowPersistence {
  checkPersistOptions(options);
  return { '~key': options.key, '~wrap': (machine, services) => new SavedRun(machine, options, services).logic };
}

/** The page or the app went away, and the user has not given the flow up. */
const isPause = (outcome: Outcome) =>
  outcome.status === 'dismissed' && ['unmount', 'abort', 'replaced'].includes(outcome.reason);

/** Keeps one run of a flow and its record in step. */
class SavedRun {
  private readonly store;
  private readonly causes = new WeakMap<AnyActorRef, AnyEventObject | undefined>();
  private readonly reported = new Set<string>();
  private record: FlowRecord = {};
  private written: string | undefined;
  private onStart: (() => void)[] = [];

  constructor(
    private readonly machine: AnyStateMachine,
    private readonly options: PersistOptions,
    private readonly services: RunServices,
  ) {
    this.store = recordOf(machine.id, options);
  }

  /** The machine, starting from the record. A spawned actor cannot be given a snapshot in any other way. */
  get logic(): AnyActorLogic {
    const { machine } = this;
    return {
      config: machine.config,
      transition: machine.transition.bind(machine),
      getPersistedSnapshot: machine.getPersistedSnapshot.bind(machine),
      getInitialSnapshot: (scope: AnyActorScope, input: unknown) => {
        this.watch(scope.self);
        return this.resume(scope, input) ?? this.machine.getInitialSnapshot(scope, input);
      },
      start: (snapshot: AnyMachineSnapshot) => {
        this.machine.start(snapshot);
        for (const work of this.onStart) work();
      },
    };
  }

  private resume(scope: AnyActorScope, input: unknown) {
    try {
      const { state, tasksSince } = this.store.read();
      if (tasksSince)
        this.report(
          `is back at a step before it ran ${tasksSince.join(', ')}, since no later one could be saved. Check that this is safe to repeat.`,
        );
      if (!state) return undefined;
      const stored = toStorable(state, 'state', () => false) as typeof state;
      const { snapshot, onStart } = restore(this.machine, state, scope, {
        input,
        repeatable: this.options.repeatable ?? [],
        noteCause: (child, event) => this.causes.set(child, event),
      });
      this.record = { state: stored };
      this.onStart = onStart;
      return snapshot;
    } catch (cause) {
      this.report('could not be resumed, and starts afresh.', cause);
      return undefined;
    }
  }

  /** Inspection is the one way to hear of every change in nested flows too. */
  private watch(self: AnyActorRef) {
    const isOurs = (actor: AnyActorRef | undefined): boolean =>
      actor === self || Boolean(actor && isOurs(parentOf(actor)));
    const { unsubscribe } = self.system.inspect(
      trust((event: InspectionEvent) => {
        if (!isOurs(event.actorRef as AnyActorRef)) return;
        if ('snapshot' in event) this.noteCauses(event.snapshot as AnyMachineSnapshot, event.event);
        if (event.type === '@xstate.snapshot' && self.getSnapshot().status === 'active') this.save(self);
      }),
    );
    this.services.whenDecided((outcome) => {
      unsubscribe();
      if (!isPause(outcome) && !this.services.isStopped()) this.forget();
    });
  }

  private noteCauses({ children = {} }: AnyMachineSnapshot, event: AnyEventObject) {
    for (const child of Object.values<AnyActorRef | undefined>(children)) {
      if (child && !this.causes.has(child)) this.causes.set(child, event.type === 'xstate.init' ? undefined : event);
    }
  }

  private save(self: AnyActorRef) {
    try {
      this.record = {
        state: checkpointOf(self, { isSecret: this.services.isSecret, causeOf: (child) => this.causes.get(child) }),
      };
    } catch (cause) {
      if (cause !== HOLDS_SECRET) this.report('cannot be saved at this step.', cause);
      const running = invokedBelow(self).filter(({ logic }) => isTask(logic));
      const tasks = new Set([...(this.record.tasksSince ?? []), ...running.map(({ actor }) => actor.id)]);
      for (const name of this.options.repeatable ?? []) tasks.delete(name);
      if (tasks.size === 0) return;
      this.record = { ...this.record, tasksSince: [...tasks] };
    }
    const text = this.store.serialize(this.record);
    if (text === this.written) return;
    this.written = text;
    try {
      this.store.write(text);
    } catch (cause) {
      this.report('could not be written to its storage, and goes on unsaved.', cause);
      // An older record would take the user back to before what has happened since.
      this.forget();
    }
  }

  private forget() {
    try {
      this.store.remove();
    } catch (cause) {
      if (this.reported.size === 0) this.report('could not be removed from its storage.', cause);
    }
  }

  /** Each trouble once, though it may come up at every step. */
  private report(trouble: string, cause?: unknown) {
    const why = cause instanceof Error ? ` ${cause.message.replace(fault('').message, '')}` : '';
    const message = `flow "${this.machine.id}" ${trouble}${why}`;
    if (!this.reported.has(message)) this.services.report(fault(message, { cause }));
    this.reported.add(message);
  }
}
