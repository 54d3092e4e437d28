// The one file that imports devalue. The build copies devalue beside it: see scripts/lib/build.mjs.
import { stringify, unflatten } from 'devalue';
import { fieldsOf, Hole, Thrown } from './sift.js';

/** Takes a copy that `sift` made, and gives JSON. */
export const encodeValue = (copy: unknown) =>
  stringify(copy, {
    Hole: (value) => value instanceof Hole,
    Error: (value) => value instanceof Thrown && value.fields,
    List: (value) => Array.isArray(value) && fieldsOf(value).length > 0 && { ...value },
  });

/** Takes that JSON, parsed. The result still has its holes. */
export const decodeValue = (flat: unknown): unknown =>
  unflatten(flat as number | unknown[], {
    Hole: () => new Hole(),
    Error: toError,
    List: (parts) => Object.assign([], parts),
  });

export const toError = (fields: object) => Object.assign(new Error(), fields);
