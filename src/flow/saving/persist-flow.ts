import type { AnyStateMachine } from 'xstate';
import type { FlowPersistence } from '../../core/contract/options.js';
import type { FlowEntry } from '../../core/runtime/entry.js';
import type { Runtime } from '../../core/runtime/runtime.js';
import { keepers } from '../steps/keepers.js';
import { spareKeyOf } from './record/choose-record.js';
import { type PersistOptions, settleOptions } from './record/options.js';
import { savedLogic } from './saved-logic.js';
import { SavedRun } from './saved-run.js';

/** Which flow each saved run is of, and under which key it was to be saved. */
const claims = /* @__PURE__ */ new WeakMap<object, { key: string; id: string; hasKey: boolean }>();

function rivalOf(runtime: Runtime, key: string, id: string) {
  const live = [...runtime.entries.values()].flatMap((entry) => (!entry.outcome && claims.get(entry)) || []);
  const sharing = live.filter((claim) => claim.key === key);
  const isSpare = sharing.some((claim) => claim.id === id && !claim.hasKey);
  return sharing.find((claim) => claim.id !== id && claim.hasKey)?.id ?? (isSpare ? id : undefined);
}

/** For `modals.run(flow, { persist })`: a flow that is run again after a reload continues at its step. */
export function persistFlow(given: PersistOptions): FlowPersistence {
  const options = settleOptions(given);
  const { key } = options;
  return {
    '~wrap'(machine: AnyStateMachine, runtime: Runtime, flow: FlowEntry) {
      const rival = rivalOf(runtime, key, machine.id);
      claims.set(flow, { key, id: machine.id, hasKey: !rival });
      // A second run of one record joins the first. A run of another flow must not.
      flow.options.key ??= rival ? spareKeyOf(key, machine.id) : key;
      return savedLogic(machine, (scope, input) => {
        const run = new SavedRun({ runtime, flow, machine, options, rival }, scope, input);
        keepers.set(flow, run);
        return run.begin();
      });
    },
  };
}
