import { type AnyActorRef, fromPromise, type PromiseActorLogic } from 'xstate';
import { type DismissReason, dismissed } from '../../../machines/outcome.js';
import { type AnyOptions, checkOptions, mergeOptions } from '../../core/contract/check-options.js';
import type { Content, PropsOf, ResultOf, SettingsOf } from '../../core/contract/content.js';
import { toDefinition } from '../../core/contract/definition.js';
import { fault, isObject } from '../../core/contract/errors.js';
import type { ModalOptions } from '../../core/contract/manager.js';
import { canGoBack, type FlowEntry, type ModalEntry, type StepLink, touch } from '../../core/runtime/entry.js';
import { openModal } from '../../core/runtime/open.js';
import { type Runtime, runtimeOfSystem } from '../../core/runtime/runtime.js';
import { parentOf, stopOrphans } from '../../core/xstate-internals.js';

/** The events that steps send to their flow. Add them to a machine's `types.events`. */
export type FlowEvent = { type: 'modal.dismissed'; reason: DismissReason } | { type: 'modal.back'; draft?: unknown };

/** The key under which `setupFlow` slips these into a step's props. */
export const STEP_EXTRAS = /* @__PURE__ */ Symbol('step');

/** The tag of a state from which not even an outer flow may go back. */
export const NO_BACK = 'noBack';

export interface StepExtras {
  previous: unknown;
  position: number;
  options: unknown;
}

const contents = /* @__PURE__ */ new WeakMap<object, Content>();

/** The content that a logic shows, if `fromModal` made it. */
export const contentOf = (logic: object) => contents.get(logic);

type StepInput<TProps> = Record<never, never> extends TProps ? TProps | undefined : TProps;

/**
 * Actor logic that shows a modal while its state is active. `input` is the props, and `onDone` receives the answer.
 */
export function fromModal<TContent extends Content, TSettings = SettingsOf<TContent>>(
  content: TContent,
  options?: ModalOptions<ResultOf<TContent>, TSettings>,
): PromiseActorLogic<ResultOf<TContent>, StepInput<PropsOf<TContent>>>;
export function fromModal(content: Content, options?: unknown): unknown {
  if (typeof content !== 'string') toDefinition(content);
  const preset = checkOptions(options);
  const logic = fromPromise(({ input, self, signal }) => showStep(self, signal, content, input, preset));
  contents.set(logic, content);
  return logic;
}

/** The machines above a step, nearest first, and the flow that the last of them is. */
function locate(step: AnyActorRef) {
  const runtime = runtimeOfSystem(step.system);
  const machines: AnyActorRef[] = [];
  for (let actor = parentOf(step); actor && actor !== runtime?.root; actor = parentOf(actor)) machines.push(actor);
  const ticket = runtime?.tickets.live.find(({ ref }) => ref === machines.at(-1));
  const flow = ticket && runtime?.entries.get(ticket.id);
  if (!runtime || flow?.kind !== 'flow') {
    throw fault('a fromModal() step ran outside a flow. Start its machine with modals.run(machine).');
  }
  return { runtime, flow, machines };
}

const isActive = (actor: AnyActorRef) => actor.getSnapshot().status === 'active';

function linkTo(runtime: Runtime, flow: FlowEntry, machines: AnyActorRef[], extras?: StepExtras) {
  /** The nearest machine that takes an event. */
  function takerOf(event: { type: string }) {
    try {
      for (const machine of machines.filter(isActive)) {
        const snapshot = machine.getSnapshot();
        if (snapshot.can?.(event)) return machine;
        if (event.type === 'modal.back' && snapshot.hasTag?.(NO_BACK)) break;
      }
    } catch (error) {
      // A guard threw while it was only being asked.
      runtime.callBack(runtime.report, error);
    }
    return undefined;
  }
  const send = (event: { type: string }) => (takerOf(event) ?? machines.find(isActive))?.send(event);
  return {
    flow,
    previous: extras?.previous,
    position: extras?.position,
    backTaker: () => takerOf({ type: 'modal.back' }),
    send,
  } satisfies StepLink;
}

/** The root owns the modal, so that its exit outlives this actor. `left` aborts when the flow leaves the state. */
async function showStep(self: AnyActorRef, left: AbortSignal, content: Content, input: unknown, preset: AnyOptions) {
  const { runtime, flow, machines } = locate(self);
  const { [STEP_EXTRAS]: extras, ...rest } = (isObject(input) ? input : {}) as { [STEP_EXTRAS]?: StepExtras };
  const step = linkTo(runtime, flow, machines, extras);
  // The run's own word on these beats the manager's defaults.
  const { queue, priority } = flow.options;
  const options = mergeOptions({ queue, priority }, preset, checkOptions(extras?.options));
  const call = { content, props: extras ? rest : input, options, step };
  const { handle, entry } = openModal(runtime, { scope: flow.origin.scope }, call);
  left.addEventListener('abort', () => runtime.end(entry, dismissed('abort')));

  const stopWatching = watchFlow(entry as ModalEntry, machines);
  const outcome = await handle.outcome;
  stopWatching();
  if (outcome.status === 'resolved' && !flow.outcome) return outcome.value;
  if (outcome.status === 'failed' && !flow.outcome) throw outcome.error;

  if (outcome.status === 'dismissed') {
    // Each machine in turn, from the inside, may deal with it by leaving the step.
    for (const machine of machines) {
      if (!left.aborted && !flow.outcome) machine.send({ type: 'modal.dismissed', reason: outcome.reason });
    }
    if (!left.aborted) runtime.end(flow, outcome);
  }
  // There is no answer to give: the flow has left this state, or ended.
  return new Promise(() => {});
}

/** Renders the modal again when `canGoBack` changes under it, and ends the step if a machine above it breaks. */
function watchFlow(entry: ModalEntry, machines: AnyActorRef[]) {
  let could = canGoBack(entry);
  const next = () => {
    const can = canGoBack(entry);
    if (can !== could) touch(entry);
    could = can;
  };
  const subscriptions = machines.map((machine) => machine.subscribe({ next, error: () => stopOrphans(machine) }));
  return () => {
    for (const subscription of subscriptions) subscription.unsubscribe();
  };
}
