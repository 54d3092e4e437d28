import type { Rules } from '../../../machines/modal-setup.js';
import { describe, fault, isObject } from './errors.js';
import type { FlowOptions, ModalOptions } from './manager.js';

/** Options with their types forgotten, as the manager holds them. */
export type AnyOptions = ModalOptions<unknown, object> & FlowOptions;

/** `setTimeout` fires at once when given more. */
export const LONGEST_DELAY = 2 ** 31 - 1;

export const CALLBACKS = ['beforeDismiss', 'onSubmit', 'onOpened', 'onClosing', 'onClosed'] as const;

export const isComponent = (value: unknown) =>
  // `memo`, `forwardRef` and `lazy` make objects. So does JSX, but those have props.
  typeof value === 'function' || (isObject(value) && '$$typeof' in value && !('props' in value));

export function checkOptions(given: unknown): AnyOptions {
  if (given === undefined || given === null) return {};
  if (!isObject(given)) throw fault(`options must be an object, not ${describe(given)}.`);
  const expect = (name: keyof AnyOptions, wanted: string, test: (value: unknown) => unknown) => {
    const value = given[name];
    if (value !== undefined && !test(value)) throw fault(`\`${name}\` is ${describe(value)}. Pass ${wanted}.`);
  };
  const upTo = (most: number) => (value: unknown) => typeof value === 'number' && value >= 0 && value <= most;
  expect('timeout', 'milliseconds from 0 up, or Infinity for never', upTo(Infinity));
  expect('closeDelay', 'a finite number of milliseconds from 0 up', upTo(LONGEST_DELAY));
  expect('priority', 'a number', (value) => typeof value === 'number' && !Number.isNaN(value));
  expect('onDuplicate', '"join" or "replace"', (value) => value === 'join' || value === 'replace');
  expect('returnFocus', 'true or false', (value) => typeof value === 'boolean');
  expect('shell', 'a component, or null for none', (value) => value === null || isComponent(value));
  expect('signal', 'the `signal` of an AbortController', (value) => isObject(value) && 'aborted' in value);
  expect('persist', 'the result of persistFlow()', (value) => isObject(value) && '~wrap' in value);
  expect('layout', 'a component, or true', (value) => typeof value === 'boolean' || isComponent(value));
  expect('options', 'an object', checkOptions);
  for (const name of [...CALLBACKS, 'onStep'] as const) {
    expect(name, 'a function', (value) => typeof value === 'function');
  }
  return given;
}

const defined = (object: object | undefined) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([, value]) => value !== undefined));

/** Later layers win, setting by setting. `undefined` overrides nothing. */
export function mergeOptions(...layers: AnyOptions[]): AnyOptions {
  const options = Object.assign({}, ...layers.map(defined));
  if (options.settings) options.settings = Object.assign({}, ...layers.map(({ settings }) => defined(settings)));
  return options;
}

export const rulesOf = (options: AnyOptions): Rules => ({
  guarded: Boolean(options.beforeDismiss),
  submits: Boolean(options.onSubmit),
  refuses: [
    ...(options.closeOnEscape === false ? (['escape'] as const) : []),
    ...(options.closeOnBackdrop === false ? (['backdrop'] as const) : []),
  ],
});
