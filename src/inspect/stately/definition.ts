import { isObject } from '../../core/contract/errors.js';
import { guardName, sourceName } from '../names.js';

/** Their keys are the user's names for states, events and delays, and so may be any word. */
const BY_NAME = ['states', 'on', 'after'];
/** The keys under which the chart goes on. Any other object, such as a `context` or a `meta`, is the user's data. */
const STRUCTURE = [
  'initial',
  'always',
  'invoke',
  'onDone',
  'onError',
  'onSnapshot',
  'guard',
  'entry',
  'exit',
  'actions',
];

const mapValues = (object: object, change: (value: unknown, key: string) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A machine's whole config, with its data made plain, and with names for `and`, `or`, `not` and inline actors. */
export function definitionOf(config: object, copyData: (data: unknown) => unknown) {
  function copy(value: unknown, key?: string): unknown {
    if (key === 'src') return sourceName(value);
    if (key === 'guard' && typeof value === 'function') return { type: guardName(value) };
    if (!isObject(value)) return value;
    if (key && BY_NAME.includes(key)) return mapValues(value, (part) => copy(part));
    if (key && !STRUCTURE.includes(key)) return copyData(value);
    if (Array.isArray(value)) return value.map((part) => copy(part));
    return mapValues(value, copy);
  }
  return copy(config);
}
