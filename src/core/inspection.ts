import type { AnyActorRef, InspectionEvent } from 'xstate';
import { isObject } from './errors.js';
import type { Secrets } from './secrets.js';

const MOST_VALUES = 1000;
const LONGEST_TEXT = 2000;

/**
 * A bounded copy that JSON can carry. Without it, a React element or a BigInt hides its actor from the Stately
 * inspector, a DOM node adds tens of kilobytes to each message, and an error arrives as `{}`.
 */
function plainCopy(root: unknown, secrets: Secrets) {
  let budget = MOST_VALUES;
  const copy = (value: unknown, above: unknown[]): unknown => {
    if (typeof value === 'string') return secrets.mask(value).slice(0, LONGEST_TEXT);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function' || typeof value === 'symbol') return `[${typeof value}]`;
    if (!isObject(value) || value instanceof Date) return value;
    if (above.includes(value)) return '[circular]';
    if ('$$typeof' in value) return '[React element]';
    if ('sessionId' in value && 'send' in value) return `[actor ${value.id}]`;
    if (value instanceof Error) return { name: value.name, message: secrets.mask(value.message) };
    const isList = Array.isArray(value);
    const maker = Object.getPrototypeOf(value)?.constructor;
    if (!isList && maker && maker.name !== 'Object') return `[${maker.name}]`;
    if (budget <= 0) return '[…]';
    const entries = Object.entries(value).slice(0, budget);
    budget -= entries.length;
    const parts = entries.map(([key, part]) => [key, copy(part, [...above, value])] as const);
    return isList ? parts.map(([, part]) => part) : Object.fromEntries(parts);
  };
  return copy(root, []);
}

/** Copies the parts of an inspection event that hold users' data. The rest keeps its shape and methods. */
export function sanitize(event: InspectionEvent, secrets: Secrets): InspectionEvent {
  const withCopies = <T extends object>(source: T, keys: string[]) => {
    const result = { ...source } as Record<string, unknown>;
    for (const key of keys) if (result[key] !== undefined) result[key] = plainCopy(result[key], secrets);
    return result as T;
  };
  const ofSnapshot = <T extends object>(snapshot: T) => withCopies(snapshot, ['context', 'input', 'output', 'error']);

  if (event.type === '@xstate.actor') {
    const actor = event.actorRef as AnyActorRef;
    if (!actor._parent) return event;
    // The Stately inspector reads the new actor's snapshot for itself, and later, when it may hold an answer.
    const getSnapshot = () => ofSnapshot(actor.getSnapshot());
    return { ...event, actorRef: Object.assign(Object.create(actor), { getSnapshot }) };
  }
  const safe = { ...event };
  if ('action' in safe) safe.action = withCopies(safe.action, ['params']);
  if ('snapshot' in safe) safe.snapshot = ofSnapshot(safe.snapshot);
  if ('event' in safe) safe.event = { ...(plainCopy({ ...safe.event }, secrets) as object), type: safe.event.type };
  return safe;
}
