import { dismissed, failed, type Outcome, resolved } from '../../../machines/outcome.js';
import { checkProps } from '../contract/definition.js';
import { type AnyHandle, type Caller, type Entry, setProps } from './entry.js';
import type { Runtime } from './runtime.js';

/** Turns the value, or `null` for a dismissal, into what the promise gives. */
export type ToResult = (value: unknown) => unknown;

// The promises are our own: XState's `toPromise` gives `undefined`, or hangs, for an actor that was stopped.
export function createCaller(runtime: Runtime, entry: Entry, toResult: ToResult = (value) => value): Caller {
  let decide: Caller['decide'];
  let settle: Caller['settle'];
  const decision = new Promise<Outcome>((resolve) => (decide = resolve));
  const result = new Promise<Outcome>((resolve) => (settle = resolve)).then((outcome) => {
    if (outcome.status === 'failed') throw outcome.error;
    return toResult(outcome.status === 'resolved' ? outcome.value : null);
  });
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
  const handle = Object.defineProperties(Object.assign(result, methods), {
    id: { get: () => caller.entry.id, enumerable: true },
    actor: { get: () => caller.entry.actor },
    outcome: {
      get() {
        // Who reads the outcome sees a failure there, so the rejection is not an unhandled one.
        result.catch(() => {});
        return decision;
      },
    },
  }) as AnyHandle;

  const caller: Caller = {
    entry,
    handle,
    decide(outcome) {
      for (const signal of signals) signal?.removeEventListener('abort', abort);
      decide(outcome);
    },
    settle: (outcome) => settle(outcome),
  };
  return caller;
}
