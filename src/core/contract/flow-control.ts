import type { ReactNode } from 'react';
import type { AnyActorLogic, OutputFrom } from 'xstate';
import type { UserDismissReason } from '../../../machines/outcome.js';
import type { ResultOf } from './content.js';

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

export type AnswerOf<TStep> = TStep extends AnyActorLogic ? OutputFrom<TStep> : ResultOf<TStep>;

type NamesIn<TSteps> = TSteps extends string ? TSteps : keyof TSteps & string;
type AnswersIn<TSteps> = [TSteps] extends [string]
  ? Record<TSteps, unknown>
  : { [TName in keyof TSteps]: AnswerOf<TSteps[TName]> };

/**
 * A layout's `flow` prop, and what `useFlow()` gives. Its functions are stable, and safe to pass around.
 * `TSteps` is the type of the `steps` given to `setupFlow`, or a union of their names.
 */
export type FlowControl<TSteps extends string | object = string, TAnswers = AnswersIn<TSteps>> = ControlOfFlow<
  NamesIn<TSteps>,
  TAnswers
>;

export interface ControlOfFlow<TName extends string, TAnswers> {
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

/** What a layout receives. Bare, it fits any flow; `LayoutProps<typeof steps>` knows one's names and answers. */
export type LayoutProps<TSteps extends string | object = string, TAnswers = AnswersIn<TSteps>> = PropsOfLayout<
  NamesIn<TSteps>,
  TAnswers
>;

export interface PropsOfLayout<TName extends string, TAnswers> {
  flow: ControlOfFlow<TName, TAnswers>;
  /** The current step. */
  children: ReactNode;
}

/** A component that stays around a flow's steps, inside one shell. `true` is one dialog with nothing around them. */
export type Layout<TName extends string = string, TAnswers = Record<string, unknown>> =
  | ((props: PropsOfLayout<TName, TAnswers>) => ReactNode | Promise<ReactNode>)
  | (new (
      props: PropsOfLayout<TName, TAnswers>,
    ) => unknown)
  | boolean;

/** What `onStep` hears. */
export interface StepChange<TName extends string = string> {
  step: TName;
  position: number;
  direction: Direction;
}

/** Rides on the type of a `setupFlow` flow, for `run` to read. It holds nothing at run time. */
export interface FlowTypes<TAnswers, TSettings> {
  readonly '~types'?: { answers: TAnswers; settings: TSettings };
}
