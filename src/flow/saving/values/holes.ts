// Deals with the holes in what was read from a record.
import { isObject } from '../../../core/contract/errors.js';
import { fieldsOf, Hole, isPlain } from './sift.js';

/** The keys that an object has lost. A list, a map or a set that has lost anything has none. */
const lost = /* @__PURE__ */ new WeakMap<object, string[]>();

const isHole = (value: unknown) => value instanceof Hole;

function close(value: object) {
  if (value instanceof Map) {
    for (const entry of value) if (entry.some(isHole)) value.delete(entry[0]);
  } else if (value instanceof Set) {
    for (const item of value) if (isHole(item)) value.delete(item);
  } else if (Array.isArray(value)) {
    const items = value.filter((item) => !isHole(item));
    value.length = 0;
    for (const item of items) value.push(item);
    for (const key of fieldsOf(value)) if (isHole(Reflect.get(value, key))) Reflect.deleteProperty(value, key);
  } else {
    const keys = Object.entries(value).flatMap(([key, part]) => (isHole(part) ? key : []));
    for (const key of keys) Reflect.deleteProperty(value, key);
    return keys;
  }
  return [];
}

function partsOf(value: object): unknown[] {
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Set) return [...value];
  return ArrayBuffer.isView(value) ? [] : Object.values(value);
}

/** Takes the holes out, in place. */
export function closeHoles<T>(root: T) {
  const objects = new Set<object>(isObject(root) ? [root] : []);
  for (const value of objects) {
    const parts = partsOf(value);
    if (parts.some(isHole)) lost.set(value, close(value));
    for (const part of parts) if (isObject(part) && !isHole(part)) objects.add(part);
  }
  return root;
}

/** Puts back what a value has lost, from the same place in a new one. `fresh` is called only if there is a need. */
export function refill(stored: unknown, fresh: () => unknown, seen = new Set<unknown>()): unknown {
  if (!isObject(stored) || seen.has(stored) || ArrayBuffer.isView(stored)) return stored;
  seen.add(stored);
  const keys = lost.get(stored);
  if (keys?.length === 0) return fresh() ?? stored;
  if (!isPlain(stored) && !Array.isArray(stored)) return stored;
  for (const key of [...Object.keys(stored), ...(keys ?? [])]) {
    const freshPart = () => (fresh() as Record<string, unknown> | undefined)?.[key];
    const part = key in stored ? refill(stored[key], freshPart, seen) : freshPart();
    if (part !== undefined) stored[key] = part;
  }
  return stored;
}
