import type { AnyActorRef, InspectionEvent } from 'xstate';
import { isObject } from '../contract/errors.js';
import type { Inspector } from '../contract/manager.js';
import { withSnapshot } from '../xstate-internals.js';
import type { Runtime } from './runtime.js';
import { MASK, type Secrets } from './secrets.js';

/** Roughly how many characters one copy may hold. */
const ROOM = 20_000;
const ROOM_PER_VALUE = 20;
const LONGEST_TEXT = 2000;
const DEEPEST = 20;

/**
 * A bounded copy that JSON can carry. Without it, a React element or a BigInt hides its actor from the Stately
 * inspector, a DOM node adds tens of kilobytes to each message, and an error arrives as `{}`.
 */
export function plainCopy(root: unknown, secrets?: Secrets) {
  let room = ROOM;

  function copyText(text: string) {
    const masked = secrets?.mask(text) ?? text;
    // Short text is paid for with its place, so one large value does not wipe out its small neighbours.
    const most = Math.max(Math.min(room, LONGEST_TEXT), ROOM_PER_VALUE);
    room -= Math.min(masked.length, most);
    return masked.length > most ? `${masked.slice(0, most)}…` : masked;
  }

  function copy(value: unknown, above: unknown[]): unknown {
    if (typeof value === 'string') return copyText(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'function' || typeof value === 'symbol') return `[${typeof value}]`;
    if (!isObject(value) || value instanceof Date) return value;
    if (above.includes(value)) return '[circular]';
    if ('$$typeof' in value) return '[React element]';
    if ('sessionId' in value && 'send' in value) return `[actor ${value.id}]`;
    if (value instanceof Error) return { name: value.name, message: copy(value.message, [...above, value]) };
    const isList = Array.isArray(value);
    const maker = Object.getPrototypeOf(value)?.constructor;
    if (!isList && maker && maker.name !== 'Object') return `[${maker.name}]`;
    if (room <= 0 || above.length >= DEEPEST) return '…';

    const most = Math.ceil(room / ROOM_PER_VALUE / 2);
    const keys = Object.keys(isList ? value.slice(0, most + 1) : value);
    room -= Math.min(keys.length, most) * ROOM_PER_VALUE;
    const parts = keys.slice(0, most).map((key) => [key, copyPart(value, key, [...above, value])]);
    if (keys.length > most) parts.push(['…', '…']);
    return isList ? parts.map(([, part]) => part) : Object.fromEntries(parts);
  }

  function copyPart(owner: Record<string, unknown>, key: string, above: unknown[]) {
    try {
      // A step's props are seen before its prompt opens, and so before this is known as a secret.
      if (key === 'defaultValue' && owner.type === 'password') return MASK;
      return copy(owner[key], above);
    } catch {
      // A getter that throws, or a revoked proxy such as a finished Immer draft.
      return '[unreadable]';
    }
  }

  return copyPart({ root }, 'root', []);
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
    if (actor.sessionId === event.rootId) return event;
    // The Stately inspector reads the new actor's snapshot for itself, and later, when it may hold an answer.
    const getSnapshot = () => ofSnapshot(actor.getSnapshot());
    return { ...event, actorRef: withSnapshot(actor, getSnapshot) };
  }
  const safe = { ...event };
  if ('action' in safe) safe.action = withCopies(safe.action, ['params']);
  if ('snapshot' in safe) safe.snapshot = ofSnapshot(safe.snapshot);
  if ('event' in safe) safe.event = { ...(plainCopy({ ...safe.event }, secrets) as object), type: safe.event.type };
  return safe;
}

/** Wraps an observer so that it gets sanitised events, and cannot harm the actor that it watches by throwing. */
export function shield(runtime: Runtime, inspector: Inspector) {
  let hasThrown = false;
  return (event: InspectionEvent) => {
    try {
      const safe = sanitize(event, runtime.secrets);
      if (typeof inspector === 'function') inspector(safe);
      else inspector.next?.(safe);
    } catch (error) {
      if (!hasThrown) runtime.callBack(runtime.report, error);
      hasThrown = true;
    }
  };
}
