import { fault, isObject } from '../../core/contract/errors.js';
import type { SavedFlow } from './checkpoint.js';
import { parseStored } from './json.js';

/** Raise it only together with a migration of every earlier format, and a fixture of the new one. */
const FORMAT = 1;

interface FlowStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export interface PersistOptions {
  /** The record's name in the storage. Make it differ where the input does, as with a cart's id. */
  key: string;
  /** `sessionStorage`, `localStorage` or the same shape. As a function, it is reached only when needed. */
  storage: FlowStorage | (() => FlowStorage);
  /** Your flow's version. Change it when its steps or their answers change. @default 1 */
  version?: number | string;
  /** Brings a record of another version up to date. Without it, or given nothing back, the flow starts afresh. */
  migrate?: (saved: SavedFlow, version: number | string) => SavedFlow | null | undefined;
  /** The tasks that may run again after a reload cut them off. The others fail with an `InterruptedError`. @default [] */
  repeatable?: readonly string[];
}

export interface FlowRecord {
  /** The last place that could be saved. */
  state?: SavedFlow;
  /** Tasks that started later, at places that could not. */
  tasksSince?: string[];
}

/** One flow's record in a storage. Its methods throw when the storage or the record is at fault. */
export function recordOf(flow: string, { key, storage, version = 1, migrate }: PersistOptions) {
  const store = () => (typeof storage === 'function' ? storage() : storage);

  function upToDate(stored: Record<string, unknown>) {
    if (stored.version === version) {
      if (stored.flow !== flow) throw new Error(`The record is of the flow "${stored.flow}"`);
      return stored.state;
    }
    const migrated = stored.state && migrate?.(stored.state as SavedFlow, stored.version as number | string);
    if (!migrated)
      throw new Error(`The record has version ${stored.version} and the flow ${version}, and no \`migrate\` took it`);
    return migrated;
  }

  return {
    read(): FlowRecord {
      const text = store().getItem(key);
      if (text === null || text === undefined) return {};
      const stored = parseStored(text);
      if (!isObject(stored) || stored.format !== FORMAT) throw new Error('The record has an unknown format');
      const state = upToDate(stored);
      const tasksSince = Array.isArray(stored.tasksSince) ? stored.tasksSince : undefined;
      if (state === undefined && tasksSince) return { tasksSince };
      if (!isObject(state) || !isObject(state.context) || !isObject(state.children)) {
        throw new Error('The record is incomplete');
      }
      return { state: state as unknown as SavedFlow, tasksSince };
    },
    serialize: (record: FlowRecord) => JSON.stringify({ format: FORMAT, flow, version, ...record }),
    write: (text: string) => store().setItem(key, text),
    remove: () => store().removeItem(key),
  };
}

export function checkPersistOptions(options: unknown) {
  const { key, storage, migrate, repeatable } = isObject(options) ? options : ({} as Record<string, unknown>);
  const isStorage = isObject(storage) && ['getItem', 'setItem', 'removeItem'].every((name) => name in storage);
  if (typeof key !== 'string' || !key || !(isStorage || typeof storage === 'function')) {
    throw fault(
      'persistFlow() needs a `key` and a `storage`: persistFlow({ key: "checkout", storage: sessionStorage }).',
    );
  }
  if (migrate !== undefined && typeof migrate !== 'function') throw fault('`migrate` must be a function.');
  if (repeatable !== undefined && !Array.isArray(repeatable))
    throw fault('`repeatable` must be an array of task names.');
}
