import type { AnyActorLogic, AnyStateMachine } from 'xstate';
import type { Rules } from '../../machines/modal-setup.js';
import type { Outcome, UserDismissReason } from '../../machines/outcome.js';
import type { Shell, ShellSettings } from './control.js';
import { describe, fault, isObject } from './errors.js';
import type { Modals } from './types.js';

/** What `beforeDismiss` and `onSubmit` work with. */
export interface CallbackTools {
  /** The manager. What is opened through this one skips the queue, and is dismissed when `signal` aborts. */
  modals: Modals;
  /** Aborts when the modal ends before the callback does. */
  signal: AbortSignal;
}

/** The options that modals and flows share. */
interface TurnOptions<T> {
  /** Waits until no modal is on screen. @default false */
  queue?: boolean;
  /** In the queue, higher goes first. @default 0 */
  priority?: number;
  /** Allows only one with this key at a time. */
  key?: string;
  /**
   * What a second call with the same `key` does: `'join'` updates the props and shares the result, `'replace'`
   * dismisses the first. @default 'join'
   */
  onDuplicate?: 'join' | 'replace';
  /** Dismisses it on abort. */
  signal?: AbortSignal;
  /** Called once it is gone, just before the handle settles. */
  onClosed?: (outcome: Outcome<T>) => void;
}

export interface ModalOptions<T = unknown, TSettings = ShellSettings> extends TurnOptions<T> {
  /** What frames the content; `null` renders it bare. @default the provider's shell */
  shell?: Shell<TSettings> | null;
  /** Passed to the shell. */
  settings?: NoInfer<TSettings>;
  /** Milliseconds to spend in `closing`. @default until the shell reports its exit, for one second at most */
  closeDelay?: number;
  /** @default true */
  closeOnEscape?: boolean;
  /** @default true */
  closeOnBackdrop?: boolean;
  /** The accessible name. @default the content's first heading */
  label?: string;
  /** The id of the element that names it. */
  labelledBy?: string;
  /** The id of the element that describes it. */
  describedBy?: string;
  /** @default 'dialog', or 'alertdialog' for alert and confirm */
  role?: 'dialog' | 'alertdialog';
  /** Dismisses it this many milliseconds after it is shown. @default Infinity */
  timeout?: number;
  /** Treats the text in its answer as a password: masked for inspectors, and never stored. @default false */
  secret?: boolean;
  /** Asked about each dismissal by the user. `false` keeps the modal open. */
  beforeDismiss?: (request: CallbackTools & { reason: UserDismissReason }) => unknown;
  /** Runs on `modal.resolve`. If it throws, the modal stays open with `modal.error`. */
  onSubmit?: (value: T, tools: CallbackTools) => unknown;
  /** Called when the entrance has ended. */
  onOpened?: () => void;
  /** Called when the exit starts. */
  onClosing?: (outcome: Outcome<T>) => void;
}

export interface FlowOptions<T = unknown> extends TurnOptions<T> {
  /** Lets the flow continue after a reload. Make one with `persistFlow`. */
  persist?: FlowPersistence;
}

/** What the manager lends to a persisted run. */
export interface RunServices {
  /** Names the one function to call, at once, when the outcome is decided. */
  whenDecided(listener: (outcome: Outcome) => void): void;
  report(error: unknown): void;
  isSecret(text: string): boolean;
  isStopped(): boolean;
}

/** Made by `persistFlow`. Its members are not public. */
export interface FlowPersistence {
  /** The run's `key`, unless it is given one: two runs must not share a record. */
  readonly '~key': string;
  readonly '~wrap': (machine: AnyStateMachine, services: RunServices) => AnyActorLogic;
}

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
  expect('shell', 'a component, or null for none', (value) => value === null || isComponent(value));
  expect('signal', 'the `signal` of an AbortController', (value) => isObject(value) && 'aborted' in value);
  expect('persist', 'the result of persistFlow()', (value) => isObject(value) && '~wrap' in value);
  for (const name of CALLBACKS) expect(name, 'a function', (value) => typeof value === 'function');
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
