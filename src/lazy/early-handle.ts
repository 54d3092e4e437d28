import type { Outcome } from '../../machines/outcome.js';
import type { Modals } from '../core/contract/manager.js';
import type { AnyHandle } from '../core/runtime/entry.js';
import { inTurn, loadFor } from './backlog.js';

/** The handle of a call that waits for the manager. It decides nothing: all that it is told goes to the real one. */
export function createEarlyHandle(call: (modals: Modals) => AnyHandle) {
  let real: AnyHandle | undefined;
  let decide: (outcome: Outcome | Promise<Outcome>) => void;
  const decision = new Promise<Outcome>((resolve) => {
    decide = resolve;
  });
  const result = new Promise((resolve, reject) =>
    loadFor(
      (modals) => {
        real = call(modals);
        decide(real.outcome);
        resolve(real);
      },
      (error) => {
        decide({ status: 'failed', error });
        reject(error);
      },
    ),
  );

  const methods = {
    resolve: (value: unknown) => inTurn(() => real?.resolve(value)),
    dismiss: () => inTurn(() => real?.dismiss()),
    reject: (error: unknown) => inTurn(() => real?.reject(error)),
    update: (props: object) => inTurn(() => real?.update(props)),
  };
  return Object.defineProperties(Object.assign(result, methods), {
    id: { get: () => real?.id, enumerable: true },
    actor: { get: () => real?.actor },
    outcome: {
      get() {
        // Who reads the outcome sees a failure there, so the rejection is not an unhandled one.
        result.catch(() => {});
        return decision;
      },
    },
  });
}
