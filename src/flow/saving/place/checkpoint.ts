import type { AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateNode } from 'xstate';
import { isMachine } from '../../../core/contract/definition.js';
import { parentOf, timersOf } from '../../../core/xstate-internals.js';
import { planOf } from '../../path/plan.js';
import { keepDraft } from '../../path/trail.js';
import { activeNodes, invokedBy, isActive } from '../../steps/invoked.js';
import type { Packed, Packer } from '../values/packer.js';
import { packContext } from './pack-trail.js';
import { PlainPast } from './plain-past.js';
import type { Return, SavedChild, SavedFlow } from './saved-flow.js';

/** What a run knows, and its machines do not. */
export interface Witness {
  readonly packer: Packer;
  /** The tasks that have started, but for the repeatable ones. */
  readonly started: string[];
  isWaiting(task: AnyActorRef): boolean;
  draftOf(step: AnyActorRef): unknown;
  reportLoss(trouble: string): void;
}

/** Names an actor within its run, the same way after a reload. */
export function addressOf(actor: AnyActorRef, top: AnyActorRef): string {
  return actor === top ? '' : `${addressOf(parentOf(actor) as AnyActorRef, top)}/${actor.id}`;
}

/**
 * Takes down where a run stands, with the user's values packed. Unlike XState's persisted snapshot, a checkpoint
 * holds no actor's input. Props may hold JSX and functions, so they are made again from the context on resuming.
 */
export class Checkpoints {
  /** The event that started each actor. */
  private readonly causes = new WeakMap<AnyActorRef, AnyEventObject | undefined>();
  private readonly neededCauses = new WeakMap<AnyActorRef, AnyEventObject | undefined>();
  private readonly pasts = new WeakMap<AnyActorRef, PlainPast>();
  /** Set when a plain machine's place is an earlier one than where it stands. */
  private tasksSince: string[] | undefined;

  constructor(
    private readonly top: AnyActorRef,
    private readonly witness: Witness,
  ) {}

  noteCause(child: AnyActorRef, event: AnyEventObject | undefined) {
    if (!this.causes.has(child)) this.causes.set(child, event?.type === 'xstate.init' ? undefined : event);
  }

  noteResumed(machine: AnyActorRef, before: Return | undefined) {
    this.pasts.set(machine, new PlainPast(machine, this.witness, addressOf(machine, this.top), before));
  }

  take() {
    this.tasksSince = undefined;
    const flow = this.of(this.top);
    return { flow, tasksSince: this.tasksSince as string[] | undefined };
  }

  private of(actor: AnyActorRef): SavedFlow {
    const { machine, value, context, children, historyValue } = actor.getSnapshot() as AnyMachineSnapshot;
    const { witness } = this;
    const address = addressOf(actor, this.top);
    const plan = planOf(machine);
    const events: Packed[] = [];
    const packEvent = (place: string, event: AnyEventObject) => {
      events.push(witness.packer.pack(`${address} ${place}`, event, true));
      return events.at(-1) as unknown as AnyEventObject;
    };

    const saved: Record<string, SavedChild> = {};
    for (const { invoke, logic } of activeNodes(machine.root, value).flatMap(invokedBy)) {
      const child: AnyActorRef | undefined = children[invoke.id];
      if (!logic || !child || !isActive(child)) {
        saved[invoke.id] = { done: true };
        continue;
      }
      const cause = plan || isMachine(logic) ? undefined : this.neededCause(child, invoke.input, actor);
      saved[invoke.id] = {
        flow: isMachine(logic) ? this.of(child) : undefined,
        waiting: witness.isWaiting(child) || undefined,
        event: cause && packEvent(`event of ${invoke.id}`, cause),
      };
    }

    if (plan) {
      const step: AnyActorRef | undefined = children[value];
      const draft = step && witness.draftOf(step);
      const typed = keepDraft(context, draft === undefined ? undefined : { step: value, modals: 1, draft });
      const isStep = actor !== this.top && Boolean(planOf(parentOf(actor)?.getSnapshot().machine));
      return { value, context: packContext(plan, typed, address, witness, isStep), children: saved };
    }

    for (const [id, child] of Object.entries<AnyActorRef | undefined>(children)) {
      if (id in saved || !child || !isActive(child)) continue;
      witness.reportLoss(`"${id}" was spawned, and so cannot be restored. Invoke it from a state.`);
      saved[id] = { done: true };
    }
    const timers = timersOf(actor)
      .filter(
        ({ event, target }) => !event.type.startsWith('xstate.after') && [target, parentOf(target)].includes(actor),
      )
      .map(({ event, delay, id, target }) => {
        return { event: packEvent(`timer ${id}`, event), delay, id, to: target === actor ? undefined : target.id };
      });
    const remembered = Object.entries<AnyStateNode[]>(historyValue).map(([id, nodes]) => [
      id,
      nodes.map((node) => node.id),
    ]);
    const history = remembered.length > 0 ? Object.fromEntries(remembered) : undefined;

    if (!this.pasts.has(actor)) this.noteResumed(actor, undefined);
    const { flow, tasks } = (this.pasts.get(actor) as PlainPast).arrive(
      { value, history, children: saved, timers },
      events,
    );
    if (tasks) this.tasksSince = [...(this.tasksSince ?? []), ...tasks];
    return flow;
  }

  /** An event that nothing will read again is not stored: it may hold a password. */
  private neededCause(child: AnyActorRef, input: unknown, self: AnyActorRef) {
    const cause = this.causes.get(child);
    if (!cause || typeof input !== 'function' || this.neededCauses.has(child)) return this.neededCauses.get(child);
    this.neededCauses.set(child, undefined);
    const read = () => {
      this.neededCauses.set(child, cause);
      return cause;
    };
    try {
      input(Object.defineProperty({ context: self.getSnapshot().context, self }, 'event', { get: read }));
    } catch {
      // The context has moved on since the actor started. Resuming will tell of it.
    }
    return this.neededCauses.get(child);
  }
}
