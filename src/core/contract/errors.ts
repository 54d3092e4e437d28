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

/** Gives a function that shows each distinct warning once, in development. */
export function createWarner() {
  const shown = new Set<string>();
  return (message: string) => {
    if (process.env.NODE_ENV === 'production' || shown.has(message)) return;
    shown.add(message);
    console.warn(`modal-machine: ${message}`);
  };
}
