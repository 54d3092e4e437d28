import { type AnyActorLogic, type AnyActorRef, fromPromise } from 'xstate';
import { fault } from '../../core/contract/errors.js';
import { holdStart, logicOf, sourceOf } from '../../core/xstate-internals.js';
import { invokedBelow, isActive } from '../steps/invoked.js';
import { isTask, isWork } from '../steps/kinds.js';
import type { Store } from './record/store.js';

function interruption(task: string, what: string) {
  const error = fault(`"${task}" ${what}. If it is safe to run again, list it in \`repeatable\`.`);
  return Object.assign(error, { name: 'InterruptedError' });
}

/** Holds each task of a saved run back until the record says that it has started. */
export class TaskGate {
  /** The tasks that have started, but for the repeatable ones. */
  readonly started: string[] = [];
  /** The flow has resumed at a place that it may have been past, so no task starts before the user has moved. */
  isBarred = false;
  private isClosed = false;
  private readonly stages = new WeakMap<AnyActorRef, 'waiting' | 'recorded' | 'running'>();
  private readonly standIns = new WeakSet<AnyActorLogic>();

  constructor(
    private readonly top: AnyActorRef,
    private readonly store: Store,
    private readonly repeatable: readonly string[],
  ) {}

  /** The logic that fails in place of a task that a reload cut off, unless the task may run again. */
  cutOff(id: string, src: unknown) {
    if (this.isRepeatable(id, src)) return undefined;
    const logic = fromPromise(() =>
      Promise.reject(interruption(id, 'was cut off, and may or may not have taken effect')),
    );
    this.standIns.add(logic);
    return logic;
  }

  /** Call it for each new actor of the run. */
  meet(actor: AnyActorRef) {
    const logic = logicOf(actor);
    if (!isTask(logic) || this.standIns.has(logic)) return;
    holdStart(actor, (ends) => {
      const invoked = invokedBelow(this.top).find((other) => other.actor === actor);
      if (!invoked || !isWork(invoked)) return ends.start();
      this.stages.set(actor, 'waiting');
      void this.admit(actor, ends);
    });
  }

  isWaiting(task: AnyActorRef) {
    const stage = this.stages.get(task);
    return stage === 'waiting' || (stage === 'recorded' && this.isClosed);
  }

  /** Whether a task that must not be repeated is under way. */
  isWorking() {
    const isUnderWay = (actor: AnyActorRef) =>
      (this.stages.get(actor) ?? 'waiting') !== 'waiting' && !this.isRepeatable(actor.id, sourceOf(actor));
    return isActive(this.top) && invokedBelow(this.top).some(({ actor }) => isUnderWay(actor));
  }

  close() {
    this.isClosed = true;
  }

  private isRepeatable(id: string, src: unknown) {
    return this.repeatable.includes(id) || this.repeatable.includes(src as string);
  }

  private async admit(task: AnyActorRef, { start, fail }: { start(): void; fail(error: unknown): void }) {
    const { id } = task;
    const isRepeatable = this.isRepeatable(id, sourceOf(task));
    const isBarred = this.isBarred && !isRepeatable;
    let isDecided = false;
    const isWanted = () =>
      !this.isClosed && !isDecided && isActive(this.top) && invokedBelow(this.top).some(({ actor }) => actor === task);
    const note = () => {
      if (!isWanted()) return false;
      this.stages.set(task, 'recorded');
      if (!isRepeatable) this.started.push(id);
      return true;
    };
    // This always waits, if only for a microtask. So a run that StrictMode aborts at once has started nothing.
    const clearance = await (isBarred ? 'doubtful' : this.store.recordTask(isRepeatable, note));
    if (!isWanted() || clearance === 'overtaken') return;
    isDecided = true;
    this.stages.set(task, 'running');
    if (isBarred) this.isBarred = false;
    if (clearance === 'clear') start();
    else if (clearance === 'doubtful') fail(interruption(id, 'was not started, since it may have run before'));
    else fail(fault(`"${id}" was not started, since its storage could not record that. Try again.`));
  }
}
