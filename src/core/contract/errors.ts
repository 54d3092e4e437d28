declare const process: { env: { NODE_ENV?: string } };

/** `message` says what is wrong, then what to do. */
export const fault = (message: string, options?: ErrorOptions) => new Error(`modal-machine: ${message}`, options);

/** Names a bad value in an error message. */
export function describe(value: unknown) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const warnings = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/** Shows a warning once for each `owner`, in development. In production it is empty, so bundlers drop its calls. */
export function warn(owner: object, message: string) {
  if (process.env.NODE_ENV !== 'production') {
    const shown = warnings.get(owner) ?? new Set<string>();
    if (!shown.has(message)) console.warn(`modal-machine: ${message}`);
    warnings.set(owner, shown.add(message));
  }
}
