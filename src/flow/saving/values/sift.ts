// Copies a value without what cannot be stored, or must not be.
import { describe, isObject } from '../../../core/contract/errors.js';
import type { Secrets } from '../../../core/runtime/secrets.js';

/** Stands in a copy for what was left out. */
export class Hole {
  constructor(readonly original?: unknown) {}
}

/** Stands in a copy for what was thrown. */
export class Thrown {
  constructor(
    readonly original: unknown,
    readonly fields: object,
  ) {}
}

export interface Loss {
  original: unknown;
  /** The way to it from the value's root, such as `.rows[2]`. */
  path: string;
  /** What it is, unless it is a secret. */
  kind?: string;
}

export interface Sieve {
  secrets: Secrets | undefined;
  /** Code made the value, so a number or a flag that equals a secret one is taken for its copy. */
  isComputed: boolean;
  /** The last copy from the same place. What was there before a secret was given is no copy of that secret. */
  earlier: unknown;
  wasThrown(value: object): boolean;
}

/** Tags and prototypes' depth are used, since `instanceof` fails for a value from another frame. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

export function isPlain(value: object) {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** What devalue stores whole, and has no parts to sift. */
const WHOLE = /^(Date|RegExp|URL|URLSearchParams|ArrayBuffer|DataView|Temporal\..+|\w+\d(Clamped)?Array)$/;

/** It would come back without its class. `URL` and `Temporal` are not asked, as a polyfill's names may be minified. */
const isSubclass = (value: object, tag: string) =>
  /^(Map|Set|Date|RegExp|\w*Array)$/.test(tag) && value.constructor?.name !== tag;

/** The keys of a list that are no indexes, such as the `columns` of a parsed CSV file. */
export function fieldsOf(list: unknown[]) {
  const keys = Object.keys(list);
  return keys.slice(keys.findLastIndex((key) => /^\d+$/.test(key)) + 1);
}

function kindOf(value: unknown) {
  if (typeof value === 'symbol') return 'a symbol';
  if (!isObject(value)) return describe(value);
  return '$$typeof' in value ? 'a React element' : `an instance of ${value.constructor?.name}`;
}

const partOf = (copy: unknown, key: unknown) =>
  copy instanceof Map ? copy.get(key) : isObject(copy) ? copy[key as string] : undefined;

export function sift(root: unknown, { secrets, isComputed, earlier, wasThrown }: Sieve) {
  const losses: Loss[] = [];
  const copies = new Map<object, unknown>();
  const keys: (string | number)[] = [];
  /** No step could give an error again, so what one loses is not missed. */
  let errorsAbove = 0;

  function leaveOut(original: unknown, kind?: string) {
    const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
    if (errorsAbove === 0) losses.push({ original, path, kind });
    return new Hole(original);
  }

  const isSecret = (value: unknown, before: unknown) =>
    secrets &&
    (secrets.isIn(value) || (isComputed && secrets.mayBe(value, String(keys.at(-1) ?? '')))) &&
    (before instanceof Hole || !isUnchanged(value, before));

  function copyPart(key: string | number, read: () => unknown, before: unknown) {
    const [depth, errors] = [keys.length, errorsAbove];
    keys.push(key);
    try {
      return copy(read(), before);
    } catch {
      // A getter that throws, a revoked proxy, or more depth than the stack has.
      keys.length = depth + 1;
      errorsAbove = errors;
      return leaveOut(undefined, 'unreadable');
    } finally {
      keys.length = depth;
    }
  }

  function copyFields(value: Record<string, unknown>, before: unknown, fields: object, names = Object.keys(value)) {
    for (const key of names) {
      if (key === '__proto__') leaveOut(value, 'an object with the key "__proto__"');
      else if (secrets?.isIn(key) && !(isObject(before) && key in before)) leaveOut(key);
      else (fields as typeof value)[key] = copyPart(key, () => value[key], partOf(before, key));
    }
    return fields;
  }

  function copyError(error: Record<string, unknown>) {
    // An error that holds itself could not be made again.
    copies.set(error, new Hole(error));
    errorsAbove++;
    const { name = error.constructor?.name, message = '', cause } = error;
    const fields = copyFields({ ...error, name, message, ...(cause !== undefined && { cause }) }, undefined, {});
    errorsAbove--;
    return remember(error, new Thrown(error, fields));
  }

  function remember<T>(value: object, copy: T) {
    copies.set(value, copy);
    return copy;
  }

  function copyObject(value: Record<string, unknown>, before: unknown): unknown {
    const tag = tagOf(value);
    if (isSubclass(value, tag)) return leaveOut(value, kindOf(value));
    if (Array.isArray(value) || tag === 'Set') {
      const items = remember<unknown[] | Set<unknown>>(value, tag === 'Set' ? new Set() : []);
      const earlierItems = before instanceof Set ? [...before] : before;
      for (const [index, item] of [...(value as unknown as unknown[])].entries()) {
        const part = copyPart(index, () => item, partOf(earlierItems, index));
        if (items instanceof Set) items.add(part);
        else items.push(part);
      }
      return Array.isArray(value) ? copyFields(value, before, items, fieldsOf(value)) : items;
    }
    if (tag === 'Map') {
      const map = remember(value, new Map());
      for (const [key, item] of value as unknown as Map<unknown, unknown>) {
        const name = isObject(key) ? map.size : String(key);
        map.set(
          copyPart(map.size, () => key, before instanceof Map && before.has(key) ? key : undefined),
          copyPart(name, () => item, partOf(before, key)),
        );
      }
      return map;
    }
    if (tag === 'Error' || value instanceof Error) return copyError(value);
    if (tag === 'Date') return new Date(Number(value));
    if (WHOLE.test(tag)) return tag.startsWith('URL') && secrets?.isIn(hrefOf(value)) ? leaveOut(value) : value;
    if (!isPlain(value) || '$$typeof' in value || typeof value.then === 'function') {
      return wasThrown(value) ? copyError(value) : leaveOut(value, kindOf(value));
    }
    const inError = Number(wasThrown(value));
    errorsAbove += inError;
    const fields = copyFields(value, before, remember(value, Object.getPrototypeOf(value) ? {} : Object.create(null)));
    errorsAbove -= inError;
    return fields;
  }

  function copy(value: unknown, before: unknown): unknown {
    if (isSecret(value, before)) {
      return errorsAbove > 0 && typeof value === 'string' ? secrets?.mask(value) : leaveOut(value);
    }
    if (typeof value === 'function' || typeof value === 'symbol') return leaveOut(value, kindOf(value));
    return isObject(value) ? (copies.get(value) ?? copyObject(value, before)) : value;
  }

  try {
    return { copy: copy(root, earlier), losses };
  } catch {
    return { copy: new Hole(root), losses: [{ original: root, path: '', kind: 'unreadable' }] };
  }
}

/** An address as it reads, and with its query decoded. */
function hrefOf(address: unknown) {
  const { searchParams = address } = address as Partial<URL>;
  return [address, ...(searchParams as URLSearchParams).values()].join(' ');
}

/** A cycle runs into this, and so counts as changed. */
const DEEPEST = 100;

/** This runs for each row of a table at every move, so it makes no lists of keys. */
function hasSameFields(value: Record<string, unknown>, copy: Record<string, unknown>, depth: number) {
  let unmatched = 0;
  for (const key in value) {
    const part = copy[key];
    const isSame = isObject(part) ? isUnchanged(value[key], part, depth) : Object.is(value[key], part);
    if (!isSame || (part === undefined && !(key in copy))) return false;
    unmatched++;
  }
  for (const _ in copy) unmatched--;
  return unmatched === 0;
}

/** Whether a copy still stands for a value, which may have been changed in place. It is far quicker than a new one. */
export function isUnchanged(value: unknown, copy: unknown, depth = 0): boolean {
  if (!isObject(copy)) return Object.is(value, copy);
  if (copy instanceof Hole || copy instanceof Thrown) return Object.is(value, copy.original);
  if (!isObject(value) || depth > DEEPEST) return false;
  if (Array.isArray(copy)) {
    const isAsLong = Array.isArray(value) && value.length === copy.length;
    const isSame = (key: string | number) => isUnchanged(value[key], copy[key as number], depth + 1);
    return isAsLong && copy.every((_, index) => isSame(index)) && [...fieldsOf(value), ...fieldsOf(copy)].every(isSame);
  }
  if (isPlain(copy)) return isPlain(value) && hasSameFields(value, copy, depth + 1);
  if (tagOf(value) !== tagOf(copy)) return false;
  if (copy instanceof Date) return Object.is(Number(value), Number(copy));
  const isCollection = copy instanceof Map || copy instanceof Set;
  return isCollection && isUnchanged([...(value as unknown as unknown[])], [...copy], depth + 1);
}
