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
import { planOf } from '../flow/path/plan.js';
import { activeNodes, invokedBy, nameOf } from '../flow/steps/invoked.js';
import { isTask } from '../flow/steps/kinds.js';

export interface FlowPathsOptions<TInput = unknown> {
  input?: TInput;
  /** Sample answers for each step or task, by its name. For a nested flow, sample outputs. */
  answers: Record<string, readonly unknown[]>;
  /** Sample failures, by step. @default one error, for each step that has an `onError` */
  errors?: Record<string, readonly unknown[]>;
  /** Sample events of `modal.send()`, or moves such as `{ type: 'modal.edit', to: 'plan' }`. @default [] */
  events?: readonly AnyEventObject[];
  /** How many times one path may pass a step. Longer ones are left out, unless they are stuck. @default 2 */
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
  /** `'failed'`: with an error that no `onError` takes. `'stuck'`: in a state or a loop that no sample leads out of. */
  end: 'done' | 'failed' | 'stuck';
  output?: TOutput;
}

const MOST_MOVES = 100_000;
/** How long the search for a loop's exit goes on, which may lie several rounds away. */
const MOST_MOVES_TO_EXIT = 300;

type Samples = FlowPathsOptions['answers'];
type MoveEvent = AnyEventObject & { move: Move };

const nodesOf = ({ machine, value }: AnyMachineSnapshot) => activeNodes(machine.root, value);

const samplesFor = (node: AnyStateNode, { id, src }: AnyStateNode['invoke'][number], table: Samples = {}) =>
  table[nameOf(node)] ?? table[id] ?? table[src as string];

const unanswerable = (snapshot: AnyMachineSnapshot, { answers }: FlowPathsOptions) =>
  nodesOf(snapshot).find((node) => node.invoke.some((invoke) => invoke.onDone && !samplesFor(node, invoke, answers)));

/** All that can happen next, each as an event that carries its move. */
function eventsAt(snapshot: AnyMachineSnapshot, options: FlowPathsOptions) {
  const events: MoveEvent[] = [];
  const nodes = nodesOf(snapshot);
  for (const node of nodes) {
    const step = nameOf(node);
    for (const { invoke, logic } of invokedBy(node)) {
      const { id, onError } = invoke;
      for (const answer of samplesFor(node, invoke, options.answers) ?? []) {
        events.push({ type: `xstate.done.actor.${id}`, actorId: id, output: answer, move: { step, answer } });
      }
      for (const error of samplesFor(node, invoke, options.errors) ?? (onError ? [new Error(`${step} failed`)] : [])) {
        events.push({ type: `xstate.error.actor.${id}`, actorId: id, error, move: { step, error } });
      }
      const dismissal = { type: 'modal.dismissed', reason: 'cancel', step };
      if (logic && !isTask(logic) && snapshot.can(dismissal))
        events.push({ ...dismissal, move: { step, dismissed: true } });
    }
    const timers = [...new Set(node.after.map(({ eventType }) => eventType))].map((type) => ({ type }));
    for (const event of timers) events.push({ ...event, move: { step, event } });
    for (const event of options.events ?? []) {
      // A `setupFlow` flow takes jumps at its root, but they are made at a step.
      const sender = nodes.findLast(({ transitions }) => planOf(snapshot.machine) || transitions.has(event.type));
      const sent = event.type.startsWith('modal.') ? { step, ...event } : event;
      if (node === sender && snapshot.can(sent)) events.push({ ...sent, move: { step, event } });
    }
  }
  return events;
}

const after = (snapshot: AnyMachineSnapshot, { move, ...event }: MoveEvent): AnyMachineSnapshot =>
  transition(snapshot.machine, snapshot, event)[0];

/** Whether the samples lead from a loop to an end. It always tries the move that it has tried least. */
function hasExit(start: AnyMachineSnapshot, options: FlowPathsOptions) {
  const tries = new Map<string, number>();
  const triesOf = ({ key }: { key: string }) => tries.get(key) ?? 0;
  const untried: { key: string; from: AnyMachineSnapshot; event: MoveEvent }[] = [];
  let from = start;
  for (let count = 0; count < MOST_MOVES_TO_EXIT && from.status === 'active'; count++) {
    // A step without samples lies outside the loop, or the loop could not have been walked.
    if (unanswerable(from, options)) return true;
    untried.push(
      ...eventsAt(from, options).map((event, index) => ({ key: `${event.move.step} ${index}`, from, event })),
    );
    const fewest = Math.min(...untried.map(triesOf));
    const [next] = untried.splice(
      untried.findLastIndex((move) => triesOf(move) === fewest),
      1,
    );
    if (!next) return false;
    tries.set(next.key, fewest + 1);
    from = after(next.from, next.event);
  }
  return from.status !== 'active';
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
    const lacking = unanswerable(snapshot, options);
    if (lacking) {
      const step = nameOf(lacking);
      throw fault(`flowPaths() reached "${step}", and has no answer for it. Add \`"${step}": […]\` to \`answers\`.`);
    }
    const roundsAt = ({ move }: MoveEvent) => moves.filter(({ step }) => step === move.step).length;
    const events = eventsAt(snapshot, options).filter((event) => roundsAt(event) < rounds);
    if (events.length === 0 && !hasExit(snapshot, options)) paths.push({ moves, end: 'stuck' });
    for (const event of events) explore(after(snapshot, event), [...moves, event.move]);
  }

  const [first] = initialTransition(machine, input);
  if (first.status === 'error') throw fault('the flow threw as it started. Check `input`.', { cause: first.error });
  explore(first, []);
  return { paths, unreached: [...unreached].map(nameOf) };
}
