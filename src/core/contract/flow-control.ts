import type { ReactNode } from 'react';
import type { UserDismissReason } from '../../../machines/outcome.js';

export type Direction = 'forward' | 'back';

/** One of a flow's steps that show a modal. A nested flow is one step. */
export interface FlowStep<TName extends string = string> {
  readonly name: TName;
  /** Its route's `title`, or else its name. */
  readonly title: string;
  readonly status: 'done' | 'current' | 'ahead';
  /** Whether `goTo` would go there now. */
  readonly canGoTo: boolean;
}

/** A layout's `flow` prop, and what `useFlow()` gives. Its functions are stable, and safe to pass around. */
export interface FlowControl<TName extends string = string, TAnswers = Record<string, unknown>> {
  /** The current step. While a task runs, the step before it. */
  readonly step: TName;
  /** The current step's place in `steps`, from 1. */
  readonly position: number;
  /** How many `steps` there are. */
  readonly count: number;
  /** The path taken, then the path expected: where a branch cannot be known yet, the longest one without a loop. */
  readonly steps: readonly FlowStep<TName>[];
  /** The answers on the path taken, by step. */
  readonly answers: Partial<TAnswers>;
  /** Which way the last move went. */
  readonly direction: Direction;
  /** True while a task or a submit runs. */
  readonly pending: boolean;
  readonly canGoBack: boolean;
  readonly back: () => void;
  /** Asks to close without an answer. An event in place of the reason counts as `'cancel'`. */
  readonly dismiss: (reason?: UserDismissReason | object) => void;
  /** Returns to an earlier step, and keeps the later answers. Or goes ahead over such answers, but over no task. */
  goTo(step: TName): void;
  /** Goes to an earlier step, whose answer leads back here. `back()` from it returns here with nothing changed. */
  edit(step: TName): void;
}

/** What a layout receives. `children` is the current step. */
export interface LayoutProps<TName extends string = string, TAnswers = Record<string, unknown>> {
  flow: FlowControl<TName, TAnswers>;
  children: ReactNode;
}

/** A component that stays around a flow's steps, inside one shell. `true` is one dialog with nothing around them. */
export type Layout<TName extends string = string, TAnswers = Record<string, unknown>> =
  | ((props: LayoutProps<TName, TAnswers>) => ReactNode | Promise<ReactNode>)
  | (new (
      props: LayoutProps<TName, TAnswers>,
    ) => unknown)
  | boolean;

/** What `onStep` hears. */
export interface StepChange<TName extends string = string> {
  step: TName;
  position: number;
  direction: Direction;
}
