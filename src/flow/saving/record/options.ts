import { fault, isObject } from '../../../core/contract/errors.js';
import type { SavedFlow } from '../place/saved-flow.js';

export type Text = string | null | undefined;

/** Each method may give a promise. */
export interface FlowStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
}

export interface PersistOptions {
  /** The record's name in the storage. Make it differ where the input does, as with a cart's id. */
  key: string;
  /** `sessionStorage`, `localStorage`, AsyncStorage or the same shape. As a function, it is reached only when needed. */
  storage: FlowStorage | (() => FlowStorage);
  /** Your flow's version. Change it when its answers change shape. @default 1 */
  version?: number | string;
  /** Brings a record of another version up to date. Without it, or given nothing back, the flow starts afresh. */
  migrate?: (saved: SavedFlow, version: number | string) => SavedFlow | null | undefined;
  /** The tasks that may run again after a reload cut them off. The others fail with an `InterruptedError`. @default [] */
  repeatable?: readonly string[];
}

export type Options = PersistOptions & Required<Pick<PersistOptions, 'version' | 'repeatable'>>;

/** Checks the options, and fills in the defaults. */
export function settleOptions(options: PersistOptions): Options {
  const { key, storage, migrate, version = 1, repeatable = [] } = isObject(options) ? options : ({} as PersistOptions);
  const isStorage = isObject(storage) && ['getItem', 'setItem', 'removeItem'].every((name) => name in storage);
  if (typeof key !== 'string' || !key || !(isStorage || typeof storage === 'function')) {
    throw fault(
      'persistFlow() needs a `key`, and a `storage` with getItem, setItem and removeItem: persistFlow({ key: "checkout", storage: sessionStorage }).',
    );
  }
  if (migrate !== undefined && typeof migrate !== 'function') throw fault('`migrate` must be a function.');
  if (!Array.isArray(repeatable)) throw fault('`repeatable` must be an array of task names.');
  return { key, storage, migrate, version, repeatable };
}

/** Those of these tasks that must not run again by themselves, each once. */
export const unrepeatable = (tasks: string[], { repeatable }: Options) =>
  [...new Set(tasks)].filter((name) => !repeatable.includes(name));
