import type { AnyActorRef, AnyActorScope, AnyMachineSnapshot, AnyStateMachine, InspectionEvent } from 'xstate';
import { dismissed, type Outcome } from '../../../machines/outcome.js';
import type { Caller, FlowEntry, ModalEntry } from '../../core/runtime/entry.js';
import { trust } from '../../core/runtime/inspection.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { parentOf } from '../../core/xstate-internals.js';
import type { Keeper } from '../steps/keepers.js';
import { refillContext, type Terms } from './place/restore.js';
import type { SavedFlow } from './place/saved-flow.js';
import { chooseRecord, type Slot, spareKeyOf } from './record/choose-record.js';
import { stampOf, withFailure } from './record/format.js';
import { type Opened, openRecord } from './record/open-record.js';
import { type Options, type Text, unrepeatable } from './record/options.js';
import { Store } from './record/store.js';
import { isThenable, within } from './record/waiting.js';
import { Recorder } from './recorder.js';
import { resume } from './resume.js';
import type { Beginning } from './saved-logic.js';
import { StepNotes } from './step-notes.js';
import { TaskGate } from './task-gate.js';
import { type Report, reporterFor, troubleOf } from './troubles.js';

export interface Setting {
  runtime: Runtime;
  flow: FlowEntry;
  machine: AnyStateMachine;
  options: Options;
  /** The id of another flow that is running under the same key. */
  rival: string | undefined;
}

/** The page or the app went away, and the user has not given the flow up. */
const isPause = (outcome: Outcome) =>
  outcome.status === 'dismissed' && ['unmount', 'abort', 'replaced'].includes(outcome.reason);

const isCancel = (outcome: Outcome) =>
  outcome.status === 'dismissed' && !isPause(outcome) && outcome.reason !== 'timeout';

/** How long the handle waits for the last write, so that the app can navigate as soon as it has its result. */
const LAST_WRITE = 1000;

/** Keeps one run of a flow and its record in step. */
export class SavedRun implements Keeper {
  /** It is `'sparing'` while the storage may hold work that this run has nothing yet to put in place of. */
  private stage: 'opening' | 'sparing' | 'saving' | 'closed' = 'opening';
  private readonly top: AnyActorRef;
  private readonly store: Store;
  private readonly gate: TaskGate;
  private readonly notes: StepNotes;
  private readonly recorder: Recorder;
  /** The records to remove when the flow ends. */
  private keys: string[];
  /** A record that would not resume, and is kept for one more try. */
  private unfit: string | undefined;
  private readonly report: Report;
  private readonly watches: { unsubscribe(): void }[];

  constructor(
    private readonly setting: Setting,
    private readonly scope: AnyActorScope,
    private readonly input: unknown,
  ) {
    const { runtime, flow, machine, options } = setting;
    this.top = scope.self;
    this.keys = [options.key];
    this.report = reporterFor(runtime, machine.id);
    this.store = new Store(options, runtime, {
      record: () => this.record(),
      marker: () => this.recorder.marker(),
      shedLargest: () => this.stage !== 'closed' && this.recorder.packer.shedLargest(),
      shedNothing: () => this.recorder.packer.shedNothing(),
      isWorking: () => this.gate.isWorking(),
      onOvertaken: () => this.giveWay(),
      report: this.report,
    });
    this.gate = new TaskGate(this.top, this.store, options.repeatable);
    this.notes = new StepNotes(runtime, flow, this.top);
    this.recorder = new Recorder(machine, options, this.top, this.gate, this.notes, this.report);
    this.watches = [
      // Inspection is the one way to hear of every change in nested flows too.
      scope.system.inspect(trust((event: InspectionEvent) => this.hear(event))),
      runtime.root.on('decided', ({ id, outcome }) => id === flow.id && this.close(outcome)),
    ];
  }

  begin(): Beginning | Promise<() => Beginning> {
    const { options, machine } = this.setting;
    const [key, spareKey] = [options.key, spareKeyOf(options.key, machine.id)];
    const open = ([text, spareText]: Text[]) => this.open({ key, text }, { key: spareKey, text: spareText });
    const unread = (cause: unknown) => {
      this.report('could not be read from its storage, and starts afresh.', cause);
      return this.afresh('sparing');
    };
    let texts: Text[] | Promise<Text[]>;
    try {
      texts = this.store.read([key, spareKey]);
    } catch (cause) {
      return unread(cause);
    }
    if (!isThenable(texts)) return open(texts);
    return texts.then(
      (late) => () => open(late),
      (cause) => () => unread(cause),
    );
  }

  previousOf(step: AnyActorRef) {
    return this.notes.previousOf(step);
  }

  noteOpened(step: AnyActorRef, modal: Caller) {
    this.notes.noteOpened(step, modal.entry as ModalEntry);
    // This comes before the machine hears of it.
    void modal.handle.outcome.then((outcome) => {
      if (outcome.status === 'resolved') {
        this.notes.noteAnswer(step, modal.entry as ModalEntry, outcome.value);
        this.noteMove();
      } else if (isCancel(outcome)) this.gate.isBarred = false;
    });
  }

  noteDraft(step: AnyActorRef, modal: Caller, draft: unknown) {
    if (modal.entry.outcome) return;
    this.notes.noteDraft(step, modal.entry as ModalEntry, draft);
    if (this.stage === 'sparing') this.stage = 'saving';
    if (this.stage === 'saving') this.store.save();
  }

  noteMove() {
    if (this.stage === 'closed') return;
    this.stage = 'saving';
    this.gate.isBarred = false;
    this.recorder.noteMove();
  }

  private open(main: Slot, spare: Slot): Beginning {
    const { machine, options, rival } = this.setting;
    const refill = (state: SavedFlow) => refillContext(machine, state, () => this.input, this.top);
    const read = (text: Text) => openRecord(text, machine.id, options, refill);
    const { slot, opened, keys } = chooseRecord(main, spare, rival, read);
    this.keys = keys;
    this.store.adopt(slot.key, slot.text);

    if (opened.status === 'usable') return this.resume(opened, slot.text as string);
    if (opened.status === 'reserved') {
      this.report('could not be resumed, and starts afresh. The record is left as it is.', opened.cause);
      return this.afresh('sparing');
    }
    if (opened.status === 'spoilt') this.report('could not be resumed, and starts afresh.', opened.cause);
    return this.afresh('saving');
  }

  private resume({ record, isMigrated }: Opened & { status: 'usable' }, text: string): Beginning {
    const { machine, options } = this.setting;
    const { gate, recorder, scope, input } = this;
    const { repeatable } = options;
    const terms: Terms = {
      cutOff: (id, src) => gate.cutOff(id, src),
      noteUnknown: () => {
        gate.isBarred = true;
      },
      noteCause: (child, event) => recorder.checkpoints.noteCause(child, event),
      noteResumed: (actor, before) => recorder.checkpoints.noteResumed(actor, before),
    };
    const call = { machine, scope, input, terms, repeatable };
    const resumed = record.state && resume({ ...record, state: record.state as SavedFlow }, isMigrated, call);
    if (resumed?.status === 'unfit') {
      gate.isBarred = false;
      if (!resumed.isWalled) {
        this.report('could not be resumed, and starts afresh.', resumed.cause);
        return this.afresh('saving');
      }
      this.unfit = withFailure(text);
      throw troubleOf(machine.id, 'could not be resumed, and cannot go back across `back: false`.', resumed.cause);
    }

    const tasksSince = unrepeatable(resumed?.tasksSince ?? record.tasksSince ?? [], options);
    if (tasksSince.length > 0) {
      gate.isBarred = true;
      this.report(`is back at a step before it ran ${tasksSince.join(', ')}. Check that this is safe to repeat.`);
    }
    if (resumed?.cause)
      this.report('could not be resumed where it was, and is back at an earlier step.', resumed.cause);
    recorder.inherit({ ...record, tasksSince }, Boolean(resumed?.isEarlier), Boolean(stampOf(text)?.turn));
    return resumed ? this.starting(resumed, 'saving') : this.afresh('saving');
  }

  private afresh(stage: 'sparing' | 'saving') {
    const { machine } = this.setting;
    const snapshot: AnyMachineSnapshot = machine.getInitialSnapshot(this.scope, this.input);
    return this.starting({ snapshot, start: () => snapshot.status === 'active' && machine.start(snapshot) }, stage);
  }

  /** A run that is turned away never starts, and so never writes. */
  private starting({ snapshot, start }: Beginning, stage: 'sparing' | 'saving'): Beginning {
    return {
      snapshot,
      start: () => {
        if (this.stage === 'opening') this.stage = stage;
        start();
        // The machine may break before its first write, and this is then all that is known of it.
        this.recorder.take();
      },
    };
  }

  private hear(event: InspectionEvent) {
    const actor = event.actorRef as AnyActorRef;
    const isOurs = (other?: AnyActorRef): boolean => other === this.top || Boolean(other && isOurs(parentOf(other)));
    if (!isOurs(actor)) return;
    if (event.type === '@xstate.actor') this.gate.meet(actor);
    if (event.type === '@xstate.event' && event.event.type.startsWith('xstate.error')) {
      this.recorder.packer.noteThrown(event.event.error);
    }
    if ('snapshot' in event) {
      const { children = {} } = event.snapshot as { children?: Record<string, AnyActorRef | undefined> };
      for (const child of Object.values(children)) if (child) this.recorder.checkpoints.noteCause(child, event.event);
    }
    if (event.type === '@xstate.snapshot' && this.stage === 'saving') this.store.save();
  }

  private record() {
    // Only a task asks for a record of a run that is sparing one.
    if (this.stage === 'sparing') this.stage = 'saving';
    return this.stage === 'saving' ? this.recorder.take() : undefined;
  }

  private giveWay() {
    const { runtime, flow } = this.setting;
    if (this.stage === 'closed') return;
    this.report('has gone on in another tab, and so ends in this one.');
    runtime.end(flow, dismissed('replaced'));
  }

  private close(outcome: Outcome) {
    const { runtime } = this.setting;
    const { stage, recorder } = this;
    this.stage = 'closed';
    this.gate.close();
    for (const watch of this.watches) watch.unsubscribe();

    const isKept = isPause(outcome) || runtime.isStopped;
    const isUnused = stage !== 'saving' && outcome.status !== 'resolved';
    const last = isUnused || !(isKept || outcome.status === 'failed') ? undefined : recorder.take();
    const record = last && !isKept ? recorder.afterFailure() : last;
    const remove = isUnused || isKept || record ? [] : this.keys;
    const done = this.store.close({ record, remove, text: this.unfit });

    if (isKept) return;
    const gate = () => wait;
    const wait = within(LAST_WRITE, done).catch(() => {});
    runtime.settleGates.add(gate);
    void wait.then(() => runtime.settleGates.delete(gate));
  }
}
