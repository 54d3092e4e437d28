import { type AnyActorLogic, type AnyActorRef, type AnyEventObject, fromPromise, sendTo } from 'xstate';
import { modalMachine } from '../../../machines/modal.js';
import { dismissalOf, type ModalContext } from '../../../machines/modal-setup.js';
import type { Outcome, UserDismissReason } from '../../../machines/outcome.js';
import { type PromptContext, promptMachine } from '../../../machines/prompt.js';
import { rootMachine } from '../../../machines/root.js';
import type { Work } from '../../../machines/tickets.js';
import type { PromptProps } from '../contract/built-in-props.js';
import { warn } from '../contract/errors.js';
import type { CallbackTools } from '../contract/manager.js';
import { createManager } from './create-manager.js';
import { fetchCode, type ModalEntry } from './entry.js';
import { endOnSignal } from './next-signals.js';
import type { Runtime } from './runtime.js';

/** The root machine, with the effects of one manager. */
export const rootLogic = (runtime: Runtime) => rootMachine.provide({ actors: { modal: modalLogic(runtime) } });

/** The modal machine, with the effects that need what one manager keeps beside its actors. */
function modalLogic(runtime: Runtime): AnyActorLogic {
  // An entry outlives its actor.
  const entryOf = ({ id }: { id: string }) => runtime.entries.get(id) as ModalEntry;

  /**
   * Calls the app's code while the user waits. The root must know, in case that code awaits a queued modal.
   * `onFault` hears what it throws, as the chart does.
   */
  const work = <TContext extends { id: string }, T>(
    call: (entry: ModalEntry, context: TContext, tools: CallbackTools) => Promise<T>,
    onFault?: (error: unknown) => void,
  ) =>
    fromPromise<T, TContext>(async ({ input, signal }) => {
      const entry = entryOf(input);
      const { id, origin } = entry;
      const note = (work?: Work) => runtime.send({ type: 'work', id, work });
      signal.addEventListener('abort', () => note());
      note('starting');
      try {
        const modals = createManager(runtime, { scope: origin.scope, opener: id, signal });
        const result = call(entry, input, { modals, signal });
        note('running');
        return await result;
      } catch (error) {
        if (!signal.aborted && !endOnSignal(runtime, entry, error)) onFault?.(error);
        throw error;
      } finally {
        if (!signal.aborted) note();
      }
    });

  function moveOf(args: Parameters<typeof dismissalOf>[0]) {
    const { step, draft } = entryOf(args.context);
    return step?.moveOf(dismissalOf(args).jump, draft);
  }

  // The faults of a validator or a guard reach no promise, so they are reported.
  const validate = work<PromptContext, unknown>(
    async ({ props }, { value }) => (props as Partial<PromptProps>).validate?.(value),
    runtime.report,
  );

  return modalMachine.provide({
    actors: {
      prompt: promptMachine.provide({ actors: { validate } }),
      loadCode: fromPromise<unknown, ModalContext>(async ({ input }) => fetchCode(entryOf(input))),
      onSubmit: work<ModalContext, unknown>(
        async ({ options }, { value }, tools) => void (await options.onSubmit?.(value, tools)),
      ),
      beforeDismiss: work<ModalContext, boolean>(
        async ({ options }, { reason }, tools) =>
          (await options.beforeDismiss?.({ reason: reason as UserDismissReason, ...tools })) !== false,
        runtime.report,
      ),
    },
    guards: {
      isCovered: ({ context }) => !runtime.isTop(entryOf(context)),
      flowCanMove: (args) => Boolean(moveOf(args)),
    },
    actions: {
      moveFlow: sendTo(
        (args) => moveOf(args)?.to as AnyActorRef,
        (args) => moveOf(args)?.event as AnyEventObject,
      ),
      announceOpened: ({ context }) => runtime.callBack(entryOf(context).options.onOpened, undefined),
      // Every way into `closing` or `closed` fixes the outcome.
      announceOutcome: ({ context }) => runtime.decide(entryOf(context), context.outcome as Outcome),
      announceClosing: ({ context }) =>
        runtime.callBack(entryOf(context).options.onClosing, context.outcome as Outcome),
      warnOfShell: ({ context }) =>
        context.ownShell ||
        warn(runtime, 'no exit was reported in 1000 ms. Call modal.exited() in the shell, or set closeDelay.'),
    },
  });
}
