// The one file that imports devalue. The build copies devalue beside it: see scripts/lib/build.mjs.
import { stringify, unflatten } from 'devalue';
import { isObject } from '../../../core/contract/errors.js';
import { fieldsOf, Hole, Thrown } from './sift.js';

/** Whether JSON gives it back as it is. It would make two objects of one that is there twice. */
function isJson(value: unknown, seen: Set<object>): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (!isObject(value)) return value === null || typeof value === 'string' || typeof value === 'boolean';
  if (seen.has(value)) return false;
  seen.add(value);
  const isBare = Array.isArray(value)
    ? fieldsOf(value).length === 0
    : Object.getPrototypeOf(value) === Object.prototype;
  return isBare && Object.values(value).every((part) => isJson(part, seen));
}

/** Takes a copy that `sift` made, and gives JSON. For a table, devalue's is a quarter longer and slower to make. */
export function encodeValue(copy: unknown) {
  if (isJson(copy, new Set())) return JSON.stringify({ json: copy });
  return stringify(copy, {
    Hole: (value) => value instanceof Hole,
    Error: (value) => value instanceof Thrown && value.fields,
    List: (value) => Array.isArray(value) && fieldsOf(value).length > 0 && { ...value },
  });
}

/** Takes that JSON, parsed. The result still has its holes, and is new, since equal values are stored only once. */
export function decodeValue(stored: unknown): unknown {
  if (isObject(stored) && 'json' in stored) return JSON.parse(JSON.stringify(stored.json));
  return unflatten(stored as number | unknown[], {
    Hole: () => new Hole(),
    Error: toError,
    List: (parts) => Object.assign([], parts),
  });
}

export const toError = (fields: object) => Object.assign(new Error(), fields);
