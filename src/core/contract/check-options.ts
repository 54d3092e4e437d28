import type { Rules } from '../../../machines/modal-setup.js';
import { isObject } from './errors.js';
import type { FlowOptions, ModalOptions } from './manager.js';
import { misuse } from './misuse.js';

/** Options with their types forgotten, as the manager holds them. */
export type AnyOptions = ModalOptions<unknown, object> & FlowOptions;

/** `setTimeout` fires at once when given more. */
export const LONGEST_DELAY = 2 ** 31 - 1;

export const CALLBACKS = ['beforeDismiss', 'onSubmit', 'onOpened', 'onClosing', 'onClosed'] as const;

export const isComponent = (value: unknown) =>
  // `memo`, `forwardRef` and `lazy` make objects. So does JSX, but those have props.
  typeof value === 'function' || (isObject(value) && '$$typeof' in value && !('props' in value));

const upTo = (most: number) => (value: unknown) => typeof value === 'number' && value >= 0 && value <= most;

/** For all options but the callbacks. */
const TESTS: Record<string, (value: unknown) => unknown> = {
  timeout: upTo(Infinity),
  closeDelay: upTo(LONGEST_DELAY),
  priority: (value) => typeof value === 'number' && !Number.isNaN(value),
  onDuplicate: (value) => value === 'join' || value === 'replace',
  returnFocus: (value) => typeof value === 'boolean',
  shell: (value) => value === null || isComponent(value),
  signal: (value) => isObject(value) && 'aborted' in value,
  persist: (value) => isObject(value) && '~wrap' in value,
  layout: (value) => typeof value === 'boolean' || isComponent(value),
  options: checkOptions,
};

export function checkOptions(given: unknown): AnyOptions {
  if (given === undefined || given === null) return {};
  if (!isObject(given)) throw misuse('options', given);
  for (const name of [...Object.keys(TESTS), ...CALLBACKS, 'onStep']) {
    const test = TESTS[name] ?? ((value) => typeof value === 'function');
    if (given[name] !== undefined && !test(given[name])) throw misuse('option', name, given[name]);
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
