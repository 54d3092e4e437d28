// A record as text. docs/resuming.md describes the format.
import { isObject } from '../../../core/contract/errors.js';
import type { SavedFlow } from '../place/saved-flow.js';
import { decodeValue, toError } from '../values/codec.js';
import { closeHoles } from '../values/holes.js';
import { Packed } from '../values/packer.js';

/** Raise it only together with a reader of every earlier format, and fixtures of the new one. */
export const FORMAT = 2;

/** What tabs compare. It opens the text, so that it can be read without the rest. */
export interface Stamp {
  /** Stays the same from a flow's first step to its end, through reloads. */
  run: string;
  /** Goes up when a task starts, and when it ends. */
  turn: number;
}

export interface FlowRecord {
  flow: string;
  version: number | string;
  /** Where to resume. There is none in a record that had room only for `tasksSince`. */
  state?: SavedFlow;
  /** The tasks that ran after that place. */
  tasksSince?: string[];
  /** What the steps of plain machines are offered as `previous`, by address. */
  offers?: Record<string, unknown>;
  /** What those steps answered, for a failure that leads back to one. */
  answers?: Record<string, unknown>;
  /** How many runs have failed since the user last answered. */
  failures?: number;
  /** The run failed before the step in `state` had shown. */
  isUnshown?: boolean;
}

/** Each of the user's values is replaced by `[n]`, its place in `values`. No other list in a record holds a number. */
export function encode({ run, turn }: Stamp, record: FlowRecord) {
  const places = new Map<string, number>();
  const text = JSON.stringify({ format: FORMAT, run, turn, ...record }, (_, value) => {
    if (!(value instanceof Packed)) return value;
    if (!places.has(value.text)) places.set(value.text, places.size);
    return [places.get(value.text)];
  });
  return `${text.slice(0, -1)},"values":[${[...places.keys()].join(',')}]}`;
}

export function stampOf(text: unknown): Stamp | undefined {
  const [, run, turn] = (typeof text === 'string' && /^\{"format":2,"run":"(\w+)","turn":(\d+)/.exec(text)) || [];
  return run ? { run, turn: Number(turn) } : undefined;
}

function withValues(part: unknown, values: unknown[]): unknown {
  if (Array.isArray(part)) {
    return typeof part[0] === 'number' ? decodeValue(values[part[0]]) : part.map((item) => withValues(item, values));
  }
  if (!isObject(part)) return part;
  return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, withValues(inner, values)]));
}

const reviveError = (_: string, value: unknown) =>
  isObject(value) && isObject(value.$error) ? toError(value.$error) : value;

/** Of a later format, it gives only the number. Throws for a text that is no record. */
export function decode(text: string): FlowRecord & { format: number } {
  const parsed: unknown = JSON.parse(text);
  const { values, ...stored } = isObject(parsed) ? parsed : ({} as Record<string, unknown>);
  const { format } = stored;
  if (typeof format !== 'number' || format < 1) throw new Error('The record has an unknown format');
  if (format === 1) return JSON.parse(text, reviveError);
  if (format > FORMAT) return { format } as never;
  if (!Array.isArray(values)) throw new Error('The record is incomplete');
  return closeHoles(withValues(stored, values)) as never;
}

/** Counts a failure in a record that could not be resumed, and changes nothing else. */
export const withFailure = (text: string) => JSON.stringify({ ...JSON.parse(text), failures: 1 });
