import { fromPromise, type PromiseActorLogic } from 'xstate';
import { describe, fault } from '../../core/contract/errors.js';
import type { CallbackTools } from '../../core/contract/manager.js';
import { createManager } from '../../core/runtime/create-manager.js';
import { endOnSignal } from '../../core/runtime/next-signals.js';
import { locate } from './locate.js';
import { supportFlows } from './run.js';

/** Makes a step of an async function. Its first argument is the route's `props`, and its result the step's answer. */
export function defineTask<TResult, TProps = undefined>(
  work: (props: TProps, tools: CallbackTools) => TResult | Promise<TResult>,
): PromiseActorLogic<TResult, TProps> {
  if (typeof work !== 'function') throw fault(`defineTask() was given ${describe(work)}. Pass an async function.`);
  supportFlows();
  return fromPromise(async ({ input, self, signal }) => {
    const { runtime, run } = locate(self);
    run?.noteStart(self);
    const modals = createManager(runtime, { scope: run?.flow.origin.scope, opener: run?.flow.id, signal });
    try {
      return await work(input, { signal, modals });
    } catch (error) {
      if (run && !signal.aborted) endOnSignal(runtime, run.flow, error);
      throw error;
    }
  });
}
