import { isObject } from '../../../core/contract/errors.js';

/** How long a storage may take before the user is told, in milliseconds. */
export const PATIENCE = 10_000;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

/** Rejects if the work takes longer. The work goes on. */
export function within<T>(ms: number, work: PromiseLike<T>) {
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The storage has not answered in ${ms / 1000} s`)), ms);
    const settle = (end: (result: never) => void) => (result: unknown) => {
      clearTimeout(timer);
      end(result as never);
    };
    work.then(settle(resolve), settle(reject));
  });
}

const queues = /* @__PURE__ */ new WeakMap<object, Map<string, Promise<unknown>>>();

/** Keeps the work on one key in order, from one run of a manager to the next. */
export function queueOf(manager: object, key: string) {
  const tails = queues.get(manager) ?? new Map<string, Promise<unknown>>();
  queues.set(manager, tails);
  return {
    /** Ends with the work that is queued now, if there is any. */
    pending: () => tails.get(key),
    add<T>(work: () => Promise<T>) {
      const result = (tails.get(key) ?? Promise.resolve()).then(work);
      const forget = () => tails.get(key) === tail && tails.delete(key);
      const tail: Promise<unknown> = result.then(forget, forget);
      tails.set(key, tail);
      return result;
    },
  };
}
