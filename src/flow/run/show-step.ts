// One step's modal, from its opening to what its outcome means for the machines above it.
import type { AnyActorRef } from 'xstate';
import { type DismissReason, dismissed } from '../../../machines/outcome.js';
import { type AnyOptions, checkOptions, mergeOptions } from '../../core/contract/check-options.js';
import type { Content } from '../../core/contract/content.js';
import { toDefinition } from '../../core/contract/definition.js';
import { fault, isObject } from '../../core/contract/errors.js';
import { type Caller, canGoBack, isSecret, type ModalEntry, type StepLink, touch } from '../../core/runtime/entry.js';
import { openModal, optionsFor } from '../../core/runtime/open.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { parentOf, stopOrphans } from '../../core/xstate-internals.js';
import { guideOf } from '../steps/guides.js';
import { isActive } from '../steps/invoked.js';
import { keepers, secretSteps } from '../steps/keepers.js';
import { addressed, linkTo, STEP_EXTRAS, type StepExtras } from '../steps/step-link.js';
import { flowWideOptions } from '../steps/step-options.js';
import type { Location } from './locate.js';

interface StepCall {
  self: AnyActorRef;
  content: Content;
  input: unknown;
  /** The options given to `fromModal`. */
  preset: AnyOptions;
  /** Aborts when the flow leaves the state. */
  left: AbortSignal;
}

function open({ runtime, levels, run }: Location, { self, content, input, preset, left }: StepCall) {
  const { [STEP_EXTRAS]: extras, ...rest } = (isObject(input) ? input : {}) as { [STEP_EXTRAS]?: StepExtras };
  const link = linkTo(runtime, levels);
  const { queue, priority, options: ofRun } = run?.flow.options ?? {};
  const wide = flowWideOptions(levels, ofRun, {
    canGoBack: () => Boolean(link.moveOf()),
    answersOf: (machine) => run?.answersOf(machine) ?? {},
  });
  const definition = toDefinition(content, runtime.config.registry);
  // The run's own word on its turn beats the manager's defaults.
  const own = mergeOptions({ queue, priority }, preset, checkOptions(extras?.options));
  let options = optionsFor({ defaults: mergeOptions(runtime.defaults, wide) }, definition, own);

  const failure = run?.arrive(levels) ?? extras?.failure;
  const presenter = run?.presenterOf(levels);
  // A built-in is an alert when it stands alone. As a step in a longer dialog it is not.
  if (presenter?.layout && definition.builtIn) options.role = own.role ?? wide.role ?? 'dialog';
  const dialog = presenter?.openDialog(options)?.entry;
  if (dialog) {
    const { queue = false, priority = 0 } = dialog.options;
    // A step that joined a modal elsewhere by its key could not show here.
    options = { ...options, queue, priority, shell: null, closeDelay: 0, key: undefined };
  }

  const keeper = run && keepers.get(run.flow);
  const step: StepLink = {
    ...link,
    previous: extras ? extras.previous : keeper?.previousOf(self),
    position: extras?.position,
    failure: dialog && failure,
    send(event) {
      runtime.noteSecret(caller.entry, { ...event, type: undefined });
      keeper?.noteMove();
      link.send(event);
    },
    onDraft: (draft) => keeper?.noteDraft(self, caller, draft),
  };
  const keepCurtain = (curtain?: object) => run && runtime.send({ type: 'flow.curtain', id: run.flow.id, curtain });
  const parts = { step, flow: run?.flow.id, store: presenter, within: dialog?.id, keepCurtain };
  const call = { content: definition, props: extras ? rest : input, settled: options, parts };
  const caller = openModal(runtime, { scope: run?.flow.origin.scope }, call);
  keeper?.noteOpened(self, caller);
  const places = levels.map((level) => ({
    round: 0,
    ...level,
    ...guideOf(level.machine)?.roundOf(level.machine.getSnapshot()),
  }));
  run?.add({ entry: caller.entry as ModalEntry, places, left });
  return caller;
}

/** Through the root, so that the next step, which may have the same key, finds this one closing. */
function withdraw(runtime: Runtime, caller: Caller) {
  const { id, outcome, callers } = caller.entry;
  if (outcome) return;
  // It shares the modal with others by key, and they still want their answer.
  if (callers.length > 1) callers.splice(callers.indexOf(caller), 1);
  else runtime.send({ type: 'end', ids: [id], outcome: dismissed('abort') });
}

/** Each machine in turn, from the inside, may deal with a dismissal by leaving the step. */
function passDismissal(
  { runtime, levels, run, isGuest }: Location,
  entry: ModalEntry,
  reason: DismissReason,
  left: AbortSignal,
) {
  const { draft, definition } = entry;
  const isOver = () => left.aborted || (!isGuest && run?.flow.outcome);
  for (const level of levels) {
    if (isOver() || !isActive(level.machine)) continue;
    const keepsDraft = draft !== undefined && guideOf(level.machine);
    level.machine.send(addressed(level, { type: 'modal.dismissed', reason, ...(keepsDraft && { draft }) }));
  }
  if (isOver()) return;
  if (run) runtime.end(run.flow, dismissed(reason));
  if (!isGuest) return;
  const state = levels.at(-1)?.name;
  const remedy = `Add on: { 'modal.dismissed': … } to "${state}".`;
  runtime.report(fault(`"${definition.id}" was dismissed, but its machine stays in that state. ${remedy}`));
}

/** Renders the modal again when `canGoBack` changes under it, and ends the step if a machine above it breaks. */
function watchFlow({ runtime, levels }: Location, entry: ModalEntry) {
  let could = canGoBack(entry);
  const next = () => {
    const can = canGoBack(entry);
    if (can !== could) touch(entry);
    could = can;
  };
  const subscriptions = levels.map(({ machine }) =>
    machine.subscribe({
      next,
      error(error) {
        stopOrphans(machine);
        // XState reports the error of an app's own actor only if no one listens for it.
        if (!parentOf(machine)) runtime.report(error);
      },
    }),
  );
  return () => {
    for (const subscription of subscriptions) subscription.unsubscribe();
  };
}

/** The root owns the modal, so that its exit outlives the actor that calls this. */
export async function showStep(location: Location, call: StepCall) {
  const { runtime, run, isGuest } = location;
  const caller = open(location, call);
  call.left.addEventListener('abort', () => withdraw(runtime, caller));
  const stopWatching = watchFlow(location, caller.entry as ModalEntry);
  call.left.addEventListener('abort', stopWatching);
  const outcome = await caller.handle.outcome;
  stopWatching();
  if (isSecret(caller.entry as ModalEntry)) secretSteps.add(call.self);

  if (outcome.status === 'dismissed') passDismissal(location, caller.entry as ModalEntry, outcome.reason, call.left);
  else if (isGuest || !run?.flow.outcome) {
    if (outcome.status === 'failed') throw outcome.error;
    return outcome.value;
  }
  // There is no answer to give: the flow has left this state, or ended.
  return new Promise(() => {});
}
