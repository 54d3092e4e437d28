import { type AnyActorLogic, type AnyActorRef, type AnyEventObject, fromPromise, sendTo } from 'xstate';
import { modalMachine } from '../../../machines/modal.js';
import { dismissalOf, type ModalContext, REPORT_CAP } from '../../../machines/modal-setup.js';
import { type PromptContext, promptMachine } from '../../../machines/prompt.js';
import type { Work } from '../../../machines/tickets.js';
import type { PromptProps } from '../contract/built-in-props.js';
import { warn } from '../contract/errors.js';
import type { CallbackTools } from '../contract/manager.js';
import { createManager } from './create-manager.js';
import { fetchCode, type ModalEntry } from './entry.js';
import { endOnSignal } from './next-signals.js';
import type { Runtime } from './runtime.js';

/** The modal machine, with the effects that need what one manager keeps beside its actors. */
export function modalLogic(runtime: Runtime): AnyActorLogic {
  // An entry outlives its actor.
  const entryOf = ({ id }: { id: string }) => runtime.entries.get(id) as ModalEntry;

  /** Calls the app's code while the user waits. The root must know, in case that code awaits a queued modal. */
  const work = <TContext extends { id: string }, T>(
    call: (entry: ModalEntry, context: TContext, tools: CallbackTools) => Promise<T>,
  ) =>
    fromPromise<T, TContext>(({ input, signal }) => {
      const entry = entryOf(input);
      const { id, origin } = entry;
      const note = (work?: Work) => runtime.send({ type: 'work', id, work });
      signal.addEventListener('abort', () => note());
      note('starting');
      const modals = createManager(runtime, { scope: origin.scope, opener: id, signal });
      const result = call(entry, input, { modals, signal });
      note('running');
      return result.finally(() => signal.aborted || note());
    });

  /** These faults reach no promise, so they are reported as well as handled by the chart. */
  async function reporting<T>(entry: ModalEntry, work: () => T, signal: AbortSignal) {
    try {
      return await work();
    } catch (error) {
      if (!signal.aborted && !endOnSignal(runtime, entry, error)) runtime.report(error);
      throw error;
    }
  }

  function moveOf(args: Parameters<typeof dismissalOf>[0]) {
    const { step, draft } = entryOf(args.context);
    return step?.moveOf(dismissalOf(args).jump, draft);
  }

  const validate = work((entry, { value }: PromptContext, { signal }) =>
    reporting<unknown>(entry, () => (entry.props as Partial<PromptProps>).validate?.(value), signal),
  );

  return modalMachine.provide({
    actors: {
      prompt: promptMachine.provide({ actors: { validate } }),
      loadCode: fromPromise<unknown, ModalContext>(async ({ input }) => fetchCode(entryOf(input))),
      onSubmit: work(async (entry, { value }: ModalContext, tools): Promise<unknown> => {
        try {
          return void (await entry.options.onSubmit?.(value, tools));
        } catch (error) {
          if (!tools.signal.aborted) endOnSignal(runtime, entry, error);
          throw error;
        }
      }),
      beforeDismiss: work(async (entry, { reason = 'cancel' }: ModalContext, tools) => {
        const verdict = await reporting(entry, () => entry.options.beforeDismiss?.({ reason, ...tools }), tools.signal);
        return verdict !== false;
      }),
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
      announceOutcome({ context }) {
        if (context.outcome) runtime.decide(entryOf(context), context.outcome);
      },
      announceOpened({ context }) {
        runtime.callBack(entryOf(context).options.onOpened, undefined);
      },
      announceClosing({ context }) {
        if (context.outcome) runtime.callBack(entryOf(context).options.onClosing, context.outcome);
      },
      warnOfSilentShell() {
        warn(runtime, `no exit was reported in ${REPORT_CAP} ms. Call modal.exited() in the shell, or set closeDelay.`);
      },
    },
  });
}
