import type { AnyActorRef, InspectionEvent } from 'xstate';
import { isObject, warn } from '../contract/errors.js';
import type { Inspector } from '../contract/manager.js';
import { withSnapshot } from '../xstate-internals.js';
import type { Runtime } from './runtime.js';
import { MASK, Secrets } from './secrets.js';

/** Roughly how many characters one copy may hold. */
const ROOM = 20_000;
const ROOM_PER_VALUE = 20;
const LONGEST_TEXT = 2000;
const DEEPEST = 20;

const learnt = new WeakMap<Runtime['secrets'], { secrets: Secrets; count: number }>();

/** Recognises the secrets in a manager's list, as far as it goes by now. */
export function secretsIn(given: Runtime['secrets']) {
  const { secrets, count } = learnt.get(given) ?? { secrets: new Secrets(), count: 0 };
  learnt.set(given, { secrets, count: given.length });
  for (const [value, source] of given.slice(count)) secrets.addFrom(source, value);
  return secrets;
}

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
      return secrets?.mayBe(owner[key], key) ? MASK : copy(owner[key], above);
    } catch {
      // A getter that throws, or a revoked proxy such as a finished Immer draft.
      return '[unreadable]';
    }
  }

  return copyPart({ root }, 'root', []);
}

function withCopies<T extends object>(source: T, keys: string[], secrets: Secrets) {
  const result = { ...source } as Record<string, unknown>;
  for (const key of keys) if (result[key] !== undefined) result[key] = plainCopy(result[key], secrets);
  return result as T;
}

const safeSnapshot = <T extends object>(snapshot: T, secrets: Secrets) =>
  withCopies(snapshot, ['context', 'input', 'output', 'error'], secrets);

/** Copies the parts of an inspection event that hold users' data. The rest keeps its shape and methods. */
export function sanitize(event: InspectionEvent, secrets: Secrets): InspectionEvent {
  const safe = { ...event };
  if ('action' in safe) safe.action = withCopies(safe.action, ['params'], secrets);
  if ('snapshot' in safe) safe.snapshot = safeSnapshot(safe.snapshot, secrets);
  if ('event' in safe) safe.event = { ...(plainCopy({ ...safe.event }, secrets) as object), type: safe.event.type };
  return safe;
}

/**
 * Stately's SDK reads of a new actor at once, and knows it by identity, so it must get the actor itself, which has
 * no snapshot yet. `@statelyai/inspect` keeps the event, and reads a snapshot later, when that may hold an answer.
 */
function maskLateReads(event: InspectionEvent, given: Runtime['secrets']) {
  if (event.type !== '@xstate.actor' || event.actorRef.sessionId === event.rootId) return;
  const actor = event.actorRef as AnyActorRef;
  event.actorRef = withSnapshot(actor, () => safeSnapshot(actor.getSnapshot(), secretsIn(given)));
}

const trusted = new WeakSet<Inspector>();

/** Lets an observer of our own hear a manager's system as it is. Any other is shielded when it joins. */
export function trust<T extends Inspector>(observer: T) {
  trusted.add(observer);
  return observer;
}

/** Wraps an observer so that it gets sanitised events, and cannot harm the actor that it watches by throwing. */
export function shield(runtime: Runtime, inspector: Inspector) {
  let hasThrown = false;
  function observe(event: InspectionEvent) {
    try {
      const safe = sanitize(event, secretsIn(runtime.secrets));
      try {
        if (typeof inspector === 'function') inspector(safe);
        else inspector.next?.(safe);
      } finally {
        maskLateReads(safe, runtime.secrets);
      }
    } catch (error) {
      if (!hasThrown) runtime.callBack(runtime.report, error);
      hasThrown = true;
    }
  }
  return trust(observe);
}

/** Shields whoever joins through `modals.actor.system`, as Stately's `attach` does, and the manager's own observer. */
export function shieldSystem(runtime: Runtime, own?: Inspector, onJoin?: () => void) {
  const { root } = runtime;
  const { inspect } = root.system;
  root.system.inspect = (inspector) => {
    if (trusted.has(inspector)) return inspect(inspector);
    onJoin?.();
    return inspect(shield(runtime, inspector));
  };
  if (!own) return;
  // Not `createActor`'s option: an observer that reads `modals.actor` would start a second root.
  const observe = shield(runtime, own);
  inspect(observe);
  observe({ type: '@xstate.actor', actorRef: root, rootId: root.sessionId });
}

/** For the default manager, whose production build leaves this file out. */
export const shieldSystemAndWarn = (runtime: Runtime) =>
  shieldSystem(runtime, undefined, () =>
    warn(
      runtime,
      'in a production build, an inspector attached to the default manager sees passwords. Attach it only in development, or to a manager from createModals().',
    ),
  );
