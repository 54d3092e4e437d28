import type { AnyActorRef, AnyStateMachine } from 'xstate';
import { invokedBelow, isActive } from '../steps/invoked.js';
import { contentOf, isWork } from '../steps/kinds.js';
import { Checkpoints } from './place/checkpoint.js';
import { atMissing } from './place/rewind.js';
import type { SavedFlow } from './place/saved-flow.js';
import type { FlowRecord } from './record/format.js';
import { type Options, unrepeatable } from './record/options.js';
import type { StepNotes } from './step-notes.js';
import type { TaskGate } from './task-gate.js';
import type { Report } from './troubles.js';
import { Packer } from './values/packer.js';

/** Whether the user has been anywhere in this flow. */
function holdsWork({ context: { path, undone }, children, before }: SavedFlow): boolean {
  const visits = [path, undone].flatMap((list) => (Array.isArray(list) ? list : []));
  const isNested = Object.values(children).some(({ flow }) => flow && holdsWork(flow));
  return Boolean(before) || isNested || visits.some((visit) => visit?.modals > 0 || visit?.trail);
}

/** Makes a run's record. The record names the place to resume at, which is an earlier one while an answer is missing. */
export class Recorder {
  readonly packer = new Packer();
  readonly checkpoints: Checkpoints;
  /** What earlier visits have left, until the user moves on. */
  private past: Pick<FlowRecord, 'tasksSince' | 'failures'> = {};
  private hadTasks = false;
  private last:
    | {
        record: FlowRecord;
        answers: FlowRecord['answers'];
        steps: AnyActorRef[];
        tasks: AnyActorRef[];
        isEarlier: boolean;
      }
    | undefined;

  constructor(
    private readonly machine: AnyStateMachine,
    private readonly options: Options,
    private readonly top: AnyActorRef,
    private readonly gate: TaskGate,
    private readonly notes: StepNotes,
    private readonly report: Report,
  ) {
    this.checkpoints = new Checkpoints(top, {
      packer: this.packer,
      started: gate.started,
      isWaiting: (task) => gate.isWaiting(task),
      draftOf: notes.draftOf,
      reportLoss: (loss) => report(`is saved without all it holds: ${loss}`),
    });
  }

  /** `isEarlier`: the run has resumed before the record's place. */
  inherit({ tasksSince, failures, offers, answers }: FlowRecord, isEarlier: boolean, hadTasks: boolean) {
    this.past = { tasksSince, failures };
    this.hadTasks = hadTasks;
    this.notes.answers = new Map(Object.entries(answers ?? {}));
    this.notes.offers = new Map(Object.entries({ ...(isEarlier && answers), ...offers }));
  }

  noteMove() {
    // The move may break the machine, and this is then the last that is known of it.
    this.take();
    this.past = {};
  }

  /** The record as it is now, or as it last was if the machine has broken. */
  take(): FlowRecord | undefined {
    try {
      return isActive(this.top) ? this.make() : this.last?.record;
    } catch (cause) {
      this.report('cannot be saved at this step.', cause);
      // The last record would take the user back to before what has happened since.
      this.last = undefined;
      return this.marker() ?? { ...this.heading, tasksSince: [] };
    }
  }

  private make() {
    const { machine, options, top, notes, packer } = this;
    packer.secrets = notes.readSecrets();
    packer.startRound();
    const { flow, tasksSince: ofPlain } = this.checkpoints.take();
    const earlier = atMissing(machine, flow, options.repeatable);
    const isEarlier = Boolean(earlier || ofPlain);
    const ran = [this.past.tasksSince, ofPlain, earlier?.tasks].flatMap((names) => names ?? []);
    const tasksSince = unrepeatable(ran, options);

    const below = invokedBelow(top);
    const tasks = below.filter(isWork).map(({ actor }) => actor);
    const answers = this.packAll(notes.answers);
    const offers = this.packAll(notes.offers);
    const record: FlowRecord = {
      ...this.heading,
      state: earlier?.flow ?? flow,
      tasksSince: tasksSince.length > 0 ? tasksSince : undefined,
      // An answer that a machine has not kept is stored only while it may be needed.
      offers: isEarlier && answers ? { ...answers, ...offers } : offers,
      answers: tasks.length > 0 ? answers : undefined,
      failures: this.past.failures,
    };
    const steps = below.flatMap(({ actor, logic }) => (contentOf(logic) ? actor : []));
    this.last = { record, answers, steps, tasks, isEarlier };
    return record;
  }

  /** The record to leave when the run has failed, unless there is nothing in it to come back for. */
  afterFailure(): FlowRecord | undefined {
    if (!this.last) return undefined;
    const { record, answers, steps, tasks, isEarlier } = this.last;
    const hasShown = steps.length > 0 && steps.every(this.notes.hasShown);
    if (!hasShown && !answers && !holdsWork(record.state as SavedFlow)) return undefined;
    // The machine broke on a task's result, so no record says that the task has taken effect.
    const done = tasks.filter((task) => task.getSnapshot().status === 'done').map(({ id }) => id);
    return {
      ...record,
      tasksSince: unrepeatable([...(record.tasksSince ?? []), ...done], this.options),
      answers,
      failures: (this.past.failures ?? 0) + 1,
      isUnshown: !hasShown && !isEarlier,
    };
  }

  /** A record with no place, for a storage that takes no more. */
  marker(): FlowRecord | undefined {
    const names = new Set([...(this.past.tasksSince ?? []), ...this.gate.started]);
    if (names.size === 0 && this.hadTasks) names.add('a task');
    return names.size > 0 ? { ...this.heading, tasksSince: [...names] } : undefined;
  }

  private get heading() {
    return { flow: this.machine.id, version: this.options.version };
  }

  private packAll(values: Map<string, unknown>) {
    const packed = [...values].map(([address, value]) => [address, this.packer.pack(address, value)]);
    return packed.length > 0 ? Object.fromEntries(packed) : undefined;
  }
}
