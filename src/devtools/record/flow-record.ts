import type { AnyEventObject, AnyMachineSnapshot, AnyStateMachine, AnyStateNode } from 'xstate';
import { planOf } from '../../flow/path/plan.js';
import { answersOf } from '../../flow/path/trail.js';
import { activeNodes, nameOf } from '../../flow/steps/invoked.js';
import type { Masking } from './masking.js';

/** What is shown of one run of a flow. It holds text and no actor, so that it can outlive the run. */
export interface FlowRecord {
  /** Its actor's session. */
  readonly id: string;
  /** The ticket of the outermost flow. */
  readonly ticket: string;
  readonly name: string;
  readonly isNested: boolean;
  readonly machine: AnyStateMachine;
  /** For each stop on its path, the states that were active, the root included. The last is the present. */
  readonly trail: AnyStateNode[][];
  readonly answers: ReadonlyMap<string, string>;
  readonly status: AnyMachineSnapshot['status'];
}

const LONGEST_TRAIL = 200;

const isSameStop = (a: AnyStateNode[], b: AnyStateNode[]) =>
  a.length === b.length && a.every((node) => b.includes(node));

/** A `setupFlow` flow keeps its own path, which also covers what came before a reload. */
function readPath({ machine, context, value }: AnyMachineSnapshot, masking: Masking) {
  const steps = [...context.path.map(({ step }: { step: string }) => step), value];
  return {
    trail: steps.map((step) => activeNodes(machine.root, step)),
    answers: new Map(Object.entries(answersOf(context)).map(([step, answer]) => [step, masking.textOf(answer)])),
  };
}

/** Any other machine's path is pieced together from its moves. */
function followMove(record: FlowRecord, snapshot: AnyMachineSnapshot, event: AnyEventObject, masking: Masking) {
  const before = record.trail.at(-1) ?? [];
  const now = activeNodes(snapshot.machine.root, snapshot.value);
  const answers = new Map(record.answers);
  const answered = before.find(({ invoke }) => invoke.some(({ id }) => event.type === `xstate.done.actor.${id}`));
  if (answered) answers.set(nameOf(answered), masking.textOf(event.output));
  if (isSameStop(before, now)) return { answers };

  const earlier = event.type === 'modal.back' ? record.trail.findLastIndex((stop) => isSameStop(stop, now)) : -1;
  if (earlier < 0) return { answers, trail: [...record.trail, now].slice(-LONGEST_TRAIL) };
  for (const node of record.trail.slice(earlier).flat()) answers.delete(nameOf(node));
  return { answers, trail: record.trail.slice(0, earlier + 1) };
}

export const advanceRecord = (
  record: FlowRecord,
  snapshot: AnyMachineSnapshot,
  event: AnyEventObject,
  masking: Masking,
): FlowRecord => ({
  ...record,
  ...(planOf(record.machine) ? readPath(snapshot, masking) : followMove(record, snapshot, event, masking)),
  status: snapshot.status,
});
