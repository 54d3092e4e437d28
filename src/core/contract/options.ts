import type { AnyActorLogic, AnyStateMachine } from 'xstate';
import type { Outcome } from '../../../machines/outcome.js';
import type { Shell } from './control.js';

/** The options that modals and flows share. */
export interface TurnOptions<T> {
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
  /** `false` leaves the opener unfocused afterwards, for one that opens it on focus. Web only. @default true */
  returnFocus?: boolean;
  /** Called once it is gone, just before the handle settles. */
  onClosed?: (outcome: Outcome<T>) => void;
}

/** How a modal shows and closes. The options that are handed the manager are declared beside it. */
export interface ShowOptions<T, TSettings> extends TurnOptions<T> {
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
  /** Treats its answer, draft and events as a password: masked for inspectors, and never stored. @default false */
  secret?: boolean;
  /** Called when the entrance has ended. */
  onOpened?: () => void;
  /** Called when the exit starts. */
  onClosing?: (outcome: Outcome<T>) => void;
}

/** Made by `persistFlow`. Its members are not public. */
export interface FlowPersistence {
  '~wrap'(machine: AnyStateMachine, runtime: object, flow: object): AnyActorLogic;
}
