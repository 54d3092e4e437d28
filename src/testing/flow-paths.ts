import {
  type AnyEventObject,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  type InputFrom,
  initialTransition,
  type OutputFrom,
  transition,
} from 'xstate';
import { getStateNodes } from 'xstate/graph';
import { fault } from '../core/contract/errors.js';
import { activeNodes, invokedBy } from '../flow/steps/invoked.js';
import { isTask } from '../flow/steps/kinds.js';

export interface FlowPathsOptions<TInput = unknown> {
  input?: TInput;
  /** Sample answers for each step or task, by its name. For a nested flow, sample outputs. */
  answers: Record<string, readonly unknown[]>;
  /** Sample failures, by step. @default one error, for each step that has an `onError` */
  errors?: Record<string, readonly unknown[]>;
  /** Sample events that steps send with `modal.send()`. @default [] */
  events?: readonly AnyEventObject[];
  /** How many times one path may pass a step. Longer ones are left out. @default 2 */
  rounds?: number;
}

/** What happened at one step. A timer that fires is an event. */
type Move = { step: string } & (
  | { answer: unknown }
  | { error: unknown }
  | { dismissed: true }
  | { event: AnyEventObject }
);

export interface FlowPath<TOutput = unknown> {
  moves: Move[];
  /** `'failed'`: with an error that no `onError` takes. `'stuck'`: in a state that no sample leads out of. */
  end: 'done' | 'failed' | 'stuck';
  output?: TOutput;
}

const MOST_MOVES = 100_000;

const nameOf = (node: AnyStateNode) => node.path.join('.') || node.id;
const nodesOf = ({ machine, value }: AnyMachineSnapshot) => activeNodes(machine.root, value);

/** All that can happen next, each as an event that carries its move. */
function eventsAt(snapshot: AnyMachineSnapshot, options: FlowPathsOptions) {
  const events: (AnyEventObject & { move: Move })[] = [];
  for (const node of nodesOf(snapshot)) {
    const step = nameOf(node);
    for (const { invoke, logic } of invokedBy(node)) {
      const { id, src, onDone, onError } = invoke;
      const samples = <T>(table: Record<string, T> = {}) => table[step] ?? table[id] ?? table[src as string];
      const answers = samples(options.answers);
      if (!answers && onDone)
        throw fault(`flowPaths() reached "${step}", and has no answer for it. Add \`"${step}": […]\` to \`answers\`.`);
      for (const answer of answers ?? []) {
        events.push({ type: `xstate.done.actor.${id}`, actorId: id, output: answer, move: { step, answer } });
      }
      for (const error of samples(options.errors) ?? (onError ? [new Error(`${step} failed`)] : [])) {
        events.push({ type: `xstate.error.actor.${id}`, actorId: id, error, move: { step, error } });
      }
      const dismissal = { type: 'modal.dismissed', reason: 'cancel' };
      if (logic && !isTask(logic) && snapshot.can(dismissal))
        events.push({ ...dismissal, move: { step, dismissed: true } });
    }
    const timers = [...new Set(node.after.map(({ eventType }) => eventType))].map((type) => ({ type }));
    const own = (options.events ?? []).filter((event) => node.transitions.has(event.type) && snapshot.can(event));
    for (const event of [...timers, ...own]) events.push({ ...event, move: { step, event } });
  }
  return events;
}

/** Lists every way through a flow that the samples allow, and the steps that none reaches. It runs no task. */
export function flowPaths<TMachine extends AnyStateMachine>(
  flow: TMachine,
  options: FlowPathsOptions<InputFrom<TMachine>>,
): { paths: FlowPath<OutputFrom<TMachine>>[]; unreached: string[] } {
  const machine: AnyStateMachine = flow;
  const { input, rounds = 2 } = options;
  const unreached = new Set(getStateNodes(machine.root).filter(({ invoke }) => invoke.length > 0));
  const paths: FlowPath<OutputFrom<TMachine>>[] = [];
  let tried = 0;

  // `getSimplePaths` would never end on a loop, since each round adds to the flow's context.
  function explore(snapshot: AnyMachineSnapshot, moves: Move[]) {
    if (++tried > MOST_MOVES) throw fault('flowPaths() found too many paths. Give fewer samples, or lower `rounds`.');
    if (snapshot.status === 'done') return void paths.push({ moves, end: 'done', output: snapshot.output });
    if (snapshot.status !== 'active') return void paths.push({ moves, end: 'failed' });
    for (const node of nodesOf(snapshot)) unreached.delete(node);
    const events = eventsAt(snapshot, options);
    if (events.length === 0) paths.push({ moves, end: 'stuck' });
    for (const { move, ...event } of events) {
      if (moves.filter(({ step }) => step === move.step).length >= rounds) continue;
      explore(transition(machine, snapshot, event)[0], [...moves, move]);
    }
  }

  const [first] = initialTransition(machine, input);
  if (first.status === 'error') throw fault('the flow threw as it started. Check `input`.', { cause: first.error });
  explore(first, []);
  return { paths, unreached: [...unreached].map(nameOf) };
}
