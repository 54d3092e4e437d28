import { describe, fault, isObject } from '../../core/contract/errors.js';
import { MASK, Secrets } from '../../core/runtime/secrets.js';

export type Redact = readonly string[] | ((key: string, value: unknown) => boolean);

const SNAPSHOT_DATA = ['context', 'input', 'output', 'error'];

function testOf(redact: Redact) {
  if (typeof redact === 'function') return redact;
  if (Array.isArray(redact) && redact.every((name) => typeof name === 'string')) {
    return (key: string) => redact.includes(key);
  }
  throw fault(`\`redact\` is ${describe(redact)}. Pass property names such as ["token"], or a function.`);
}

/**
 * `learn` sees each event as it happens, and `mask` sees it again when the browser is idle. So text that a flow puts
 * under a redacted name is masked even in the events that carried it there.
 */
export function createRedactor(redact: Redact = []) {
  const isRedacted = testOf(redact);
  const seen = new Secrets();

  function hide(value: unknown): unknown {
    if (typeof value === 'string') return seen.mask(value);
    if (Array.isArray(value)) return value.map((item, index) => hideProperty(`${index}`, item));
    if (!isObject(value) || value instanceof Date) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, hideProperty(key, part)]));
  }

  function hideProperty(key: string, value: unknown) {
    if (value === undefined || !isRedacted(key, value)) return hide(value);
    seen.add(value);
    return MASK;
  }

  /** Types, statuses and state names are left alone: the inspector draws with them. */
  function hideData<T extends { type: string; event?: { type: string }; snapshot?: object }>(message: T): T {
    const { event, snapshot } = message;
    const parts = Object.entries(snapshot ?? {}).map(([key, part]) => [
      key,
      SNAPSHOT_DATA.includes(key) ? hideProperty(key, part) : part,
    ]);
    return {
      ...message,
      ...(event && { event: { ...(hide({ ...event, type: undefined }) as object), type: event.type } }),
      ...(snapshot && { snapshot: Object.fromEntries(parts) }),
    };
  }

  return { hide, learn: hideData, mask: hideData };
}

export type Redactor = ReturnType<typeof createRedactor>;
