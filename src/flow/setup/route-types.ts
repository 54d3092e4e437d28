import type { AnyActorLogic, InputFrom } from 'xstate';
import type { ChooseProps } from '../../core/contract/built-in-props.js';
import type { Content, PropsOf, SettingsOf } from '../../core/contract/content.js';
import type { ShellSettings } from '../../core/contract/control.js';
import type { AnswerOf } from '../../core/contract/flow-control.js';
import type { ModalOptions } from '../../core/contract/manager.js';
import type { At, SureAt } from './path-types.js';

/** Spells a type out, so that hints and errors show its members rather than how it was made. */
type Plain<T> = { [TKey in keyof T]: T[TKey] } & {};
type Spelt<TUnion> = TUnion extends infer TMember ? TMember : never;

type StepProps<TStep> = TStep extends AnyActorLogic ? InputFrom<TStep> : PropsOf<TStep>;

type NeedsProps<TStep> =
  undefined extends StepProps<TStep> ? false : Record<never, never> extends StepProps<TStep> ? false : true;

type SameShape<TOne, TOther> = [TOne, TOther, keyof TOne, keyof TOther] extends [TOther, TOne, keyof TOther, keyof TOne]
  ? true
  : false;

type KeysOf<TChoices> = TChoices extends object ? `${Exclude<keyof TChoices, symbol>}` : never;

/** Each step's answer. That of a `chooseModal` is one of the keys of its `choices`, where they are known. */
export type AnswersBy<TSteps, TChoices> = Plain<{
  -readonly [TName in keyof TSteps]: [KeysOf<At<TChoices, TName>>] extends [never]
    ? AnswerOf<TSteps[TName]>
    : SameShape<StepProps<TSteps[TName]>, ChooseProps> extends true
      ? AnswerOf<TSteps[TName]> extends infer TAnswer
        ? string extends TAnswer
          ? KeysOf<At<TChoices, TName>>
          : TAnswer
        : never
      : AnswerOf<TSteps[TName]>;
}>;

/** The answers of the steps in `TSure` are certain; the others may have been skipped, or lie on another branch. */
export type Known<TAnswers, TSure> = Plain<
  { [TName in keyof TAnswers & TSure]: TAnswers[TName] } & {
    [TName in Exclude<keyof TAnswers, TSure>]?: TAnswers[TName];
  }
>;

/** What a flow knows at some point on its path. */
export interface Progress<TInput, TKnown, TAnswers> {
  input: TInput;
  /** By step. In a loop, the latest. */
  answers: TKnown;
  /** Every answer so far, in order. */
  path: { [TName in keyof TAnswers]: { step: TName; answer: TAnswers[TName] } }[keyof TAnswers][];
}

/** What a step is opened with. */
export interface Arrival<TInput, TKnown, TAnswers> extends Progress<TInput, TKnown, TAnswers> {
  /** Its place among the modals on the path, from 1. */
  position: number;
  /** What the step before it threw, when it was reached by `onError`. */
  error: unknown;
}

/** What a step's branches choose by. */
export interface Departure<TInput, TKnown, TAnswers, TAnswer> extends Progress<TInput, TKnown, TAnswers> {
  /** This step's answer: `undefined` if it was skipped. */
  answer: TAnswer;
}

/** Anything but a promise, which would always count as true. Put the waiting in a task. */
export type NotAPromise = string | number | bigint | boolean | symbol | null | undefined | (object & { then?: never });

export interface Branch<TTarget, TArgs, TVerdict = NotAPromise> {
  /** Names the edge in charts. */
  label?: string;
  /** The first branch whose `when` holds, or that has none, is taken. It cannot be async. */
  when?: (args: TArgs) => TVerdict;
  to: TTarget;
}

type Given<T, TArgs> = T | ((args: TArgs) => T);

interface RouteKeys<TProps, TOptions, TArrival, TTarget, TBranch> {
  /** What the step is opened with: a value, or a function. For a task or a flow, its input. */
  props?: TProps;
  /** Options for a modal step. They beat the flow's. */
  options?: Given<TOptions, TArrival>;
  /** Where its answer leads: a step, `'end'`, or branches. @default the step after it in `order` */
  next?: TTarget | readonly TBranch[];
  /** Where its failure leads. @default the flow's handle rejects */
  onError?: TTarget;
  /** Where its dismissal leads. @default the flow ends, and gives `null` */
  onDismiss?: TTarget;
  /** Names it in `flow.steps`. @default the step's name */
  title?: Given<string, TArrival>;
  /** When this holds, the step is passed over in both directions, and has no answer. It cannot be async. */
  skip?: (args: TArrival) => NotAPromise;
  /** `false` allows no Back from this step, as after a payment. @default true */
  back?: boolean;
  /** Each round of a loop starts with no `previous`, as when adding another item. @default false */
  fresh?: boolean;
}

/** One object type with some keys required. An error about an intersection would name its cause last. */
type Demand<T, TKey> = Plain<Omit<T, TKey & keyof T> & Required<Pick<T, TKey & keyof T>>>;

/** All that the routes' types are worked out from. */
interface Facts {
  steps: unknown;
  input: unknown;
  answers: unknown;
  settings: unknown;
  graph: unknown;
  /** The steps in `order`. */
  ordered: unknown;
  /** The steps that have no `skip`. */
  unskipped: unknown;
  /** The routes themselves, once their functions have been typed. */
  written: unknown;
}

type KnownAt<TFacts extends Facts, TPlace, TAlso = never> = Known<
  TFacts['answers'],
  SureAt<TFacts['graph'], TFacts['unskipped'], TPlace> | (TAlso & TFacts['unskipped'])
>;

export type Returned<T> = T extends (args: never) => infer TResult ? TResult : T;

/** A `when` may give `unknown`, which no type can take while it refuses a promise. So promises are looked for. */
type Verdict<TNext> = TNext extends readonly (infer TBranch)[]
  ? [Extract<Returned<TBranch extends { when?: infer TWhen } ? TWhen : never>, PromiseLike<unknown>>] extends [never]
    ? unknown
    : NotAPromise
  : unknown;

/** A definition with a shell of its own keeps that shell's settings. */
type SettingsFor<TStep, TSettings> = TStep extends Content
  ? SameShape<SettingsOf<TStep>, ShellSettings> extends true
    ? TSettings
    : SettingsOf<TStep>
  : TSettings;

/** How a route gives its props, once that is known. */
type FormOfProps<TRoute> = [TRoute] extends [never]
  ? 'unknown'
  : [TRoute] extends [{ props: infer TGiven }]
    ? TGiven extends (args: never) => unknown
      ? 'function'
      : 'value'
    : 'unknown';

type Route<
  TFacts extends Facts,
  TName,
  TStep = At<TFacts['steps'], TName>,
  TAnswer = At<TFacts['answers'], TName>,
  TWritten = At<TFacts['written'], TName>,
  TProps = unknown extends StepProps<TStep> ? object : StepProps<TStep>,
  TArrival = Arrival<TFacts['input'], KnownAt<TFacts, TName>, TFacts['answers']>,
  TTarget = Spelt<(keyof TFacts['steps'] & string) | 'end'>,
> = Demand<
  RouteKeys<
    // Held against one form rather than a union, wrong props are reported with their cause first.
    { function: (args: TArrival) => TProps; value: TProps; unknown: Given<TProps, TArrival> }[FormOfProps<TWritten>],
    ModalOptions<TAnswer, SettingsFor<TStep, TFacts['settings']>>,
    TArrival,
    TTarget,
    Branch<
      TTarget,
      Departure<
        TFacts['input'],
        KnownAt<TFacts, TName, TName>,
        TFacts['answers'],
        TName extends TFacts['unskipped'] ? TAnswer : TAnswer | undefined
      >,
      Verdict<Extract<At<TWritten, 'next'>, readonly unknown[]>[number][]>
    >
  >,
  | (NeedsProps<TStep> extends true ? 'props' : 'unknown' extends FormOfProps<TWritten> ? never : 'props')
  | (TName extends TFacts['ordered'] ? never : 'next')
>;

/** The steps that cannot do without a route: those that need props, and those that `order` leaves out. */
export type NeedingRoute<TSteps, TOrdered> = {
  [TName in keyof TSteps]: TName extends TOrdered ? (NeedsProps<TSteps[TName]> extends true ? TName : never) : TName;
}[keyof TSteps];

export type Routes<TFacts extends Facts> = Demand<
  { [TName in keyof TFacts['steps']]?: Route<TFacts, TName> },
  NeedingRoute<TFacts['steps'], TFacts['ordered']>
>;
