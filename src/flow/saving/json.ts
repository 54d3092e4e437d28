import { describe, fault, isObject } from '../../core/contract/errors.js';

const ERROR_KEY = '$error';

/** Thrown for a value that holds a password. */
export const HOLDS_SECRET = Symbol('secret');

const isPlain = (value: object) => [Object.prototype, null].includes(Object.getPrototypeOf(value));

function kindOf(value: unknown) {
  if (typeof value === 'bigint' || typeof value === 'symbol') return `a ${typeof value}`;
  if (!isObject(value)) return describe(value);
  return '$$typeof' in value ? 'a React element' : `an instance of ${value.constructor?.name}`;
}

/** A copy that comes back from JSON as it went in. An error keeps its name, message and own fields. */
export function toStorable(root: unknown, rootName: string, isSecret: (text: string) => boolean): unknown {
  function copy(value: unknown, place: string, above: unknown[]): unknown {
    const refuse = (what: string) =>
      fault(
        `\`${place}\` is ${what}, which JSON would damage. Keep plain data in a saved flow, such as an id or an ISO date.`,
      );
    if (typeof value === 'string' && isSecret(value)) throw HOLDS_SECRET;
    if (value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)) return value;
    if (!isObject(value) || '$$typeof' in value) throw refuse(kindOf(value));
    if (above.includes(value)) throw refuse('part of a cycle');
    const inner = (part: unknown, step: string) => copy(part, place + step, [...above, value]);
    if (Array.isArray(value)) return Array.from(value, (part, index) => inner(part, `[${index}]`));
    if (value instanceof Error)
      return { [ERROR_KEY]: inner({ ...value, name: value.name, message: value.message }, '') };
    if (!isPlain(value)) throw refuse(kindOf(value));
    if (ERROR_KEY in value) throw refuse(`an object with the key "${ERROR_KEY}"`);
    if (Object.keys(value).some(isSecret)) throw HOLDS_SECRET;
    // A missing property reads as `undefined` again.
    const present = Object.entries(value).filter(([, part]) => part !== undefined);
    return Object.fromEntries(present.map(([key, part]) => [key, inner(part, `.${key}`)]));
  }
  return root === undefined ? undefined : copy(root, rootName, []);
}

/** Parses the JSON of what `toStorable` gave. */
export const parseStored = (text: string): unknown =>
  JSON.parse(text, (_, value) =>
    isObject(value) && ERROR_KEY in value ? Object.assign(new Error(), value[ERROR_KEY]) : value,
  );
