import { dismissed, failed, type Outcome, resolved } from '../../../machines/outcome.js';
import { checkProps } from '../contract/definition.js';
import { type AnyHandle, type Caller, type Entry, setProps } from './entry.js';
import type { Runtime } from './runtime.js';

/** Turns the value, or `null` for a dismissal, into what the promise gives. */
export type ToResult = (value: unknown) => unknown;

/** Like `Promise.withResolvers`, which Node 20 lacks. */
function defer<T>() {
  const ends = {} as { resolve(value: T): void; reject(error: unknown): void };
  const promise = new Promise<T>((resolve, reject) => Object.assign(ends, { resolve, reject }));
  return { promise, ...ends };
}

// The promises are our own: XState's `toPromise` gives `undefined`, or hangs, for an actor that was stopped.
export function createCaller(runtime: Runtime, entry: Entry, toResult: ToResult = (value) => value): Caller {
  const result = defer<unknown>();
  const decision = defer<Outcome>();
  const end = (outcome: Outcome) => runtime.end(caller.entry, outcome);
  const abort = () => end(dismissed('abort'));
  const signals = [entry.options.signal, entry.origin.signal];
  for (const signal of signals) signal?.addEventListener('abort', abort);

  const methods = {
    resolve: (value: unknown) => end(resolved(value)),
    dismiss: () => end(dismissed('api')),
    reject: (error: unknown) => end(failed(error)),
    update(props: unknown) {
      const { entry } = caller;
      if (entry.kind === 'modal') setProps(entry, { ...entry.props, ...checkProps(props) });
    },
  };
  const handle = Object.defineProperties(Object.assign(result.promise, methods), {
    id: { get: () => caller.entry.id, enumerable: true },
    actor: { get: () => caller.entry.actor },
    outcome: {
      get() {
        // Who reads the outcome sees a failure there, so the rejection is not an unhandled one.
        result.promise.catch(() => {});
        return decision.promise;
      },
    },
  }) as AnyHandle;

  const caller: Caller = {
    entry,
    handle,
    decide(outcome) {
      for (const signal of signals) signal?.removeEventListener('abort', abort);
      decision.resolve(outcome);
    },
    settle(outcome) {
      if (outcome.status === 'failed') result.reject(outcome.error);
      else result.resolve(toResult(outcome.status === 'resolved' ? outcome.value : null));
    },
  };
  return caller;
}
