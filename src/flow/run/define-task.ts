import { type AnyActorRef, fromPromise, type PromiseActorLogic } from 'xstate';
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
  const attempts = new WeakMap<AnyActorRef, Promise<TResult>>();

  return fromPromise(async ({ input, self, signal }) => {
    const { runtime, run, isGuest } = locate(self);
    async function attempt() {
      run?.noteStart(self);
      const modals = createManager(runtime, { scope: run?.flow.origin.scope, opener: run?.flow.id, signal });
      try {
        return await work(input, { signal, modals });
      } catch (error) {
        if (run && !signal.aborted) endOnSignal(runtime, run.flow, error);
        throw error;
      }
    }
    if (!isGuest) return attempt();

    // `useMachine` stops its actors and starts the same ones again: at once in StrictMode, and whenever an <Activity>
    // is revealed. So the work waits to see whether this start lasts, and work that has begun is never begun again.
    await undefined;
    if (signal.aborted) return new Promise<never>(() => {});
    const result = attempts.get(self) ?? attempt();
    attempts.set(self, result);
    run?.noteStart(undefined);
    return result;
  });
}
