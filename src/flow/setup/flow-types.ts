import type {
  AnyActorLogic,
  AnyActorRef,
  EventObject,
  InputFrom,
  MetaObject,
  OutputFrom,
  ProvidedActor,
  StateMachine,
  StateSchema,
} from 'xstate';
import type { Content, PropsOf, ResultOf, SettingsOf } from '../../core/contract/content.js';
import type { ShellSettings } from '../../core/contract/control.js';
import type { ModalOptions } from '../../core/contract/manager.js';
import type { FlowEvent } from '../steps/from-modal.js';
import type { Trail } from './trail.js';

/** Modals, tasks and other flows, by name. */
export type Steps = Record<string, Content | AnyActorLogic>;

type Name<TSteps> = keyof TSteps & string;
// The roundabout makes a compile error list the names.
type Target<TSteps> = { [TName in Name<TSteps> | 'end']: TName }[Name<TSteps> | 'end'] extends infer TTarget
  ? TTarget
  : never;
type StepProps<TStep> = TStep extends AnyActorLogic ? InputFrom<TStep> : PropsOf<TStep>;
type Answer<TStep> = TStep extends AnyActorLogic ? OutputFrom<TStep> : ResultOf<TStep>;

/** The answers of the steps in `TSure` are certain; the others may lie on a branch that was not taken. */
type Answers<TSteps, TSure> = Plain<
  { [TName in keyof TSteps & TSure]: Answer<TSteps[TName]> } & {
    [TName in Exclude<keyof TSteps, TSure>]?: Answer<TSteps[TName]>;
  }
>;

type Plain<T> = { [TKey in keyof T]: T[TKey] } & {};

/** What a flow knows at some point on its path. */
export interface Progress<TSteps, TInput, TSure> {
  input: TInput;
  /** By step. In a loop, the latest. */
  answers: Answers<TSteps, TSure>;
  /** Every answer so far, in order. */
  path: { [TName in keyof TSteps]: { step: TName; answer: Answer<TSteps[TName]> } }[keyof TSteps][];
}

/** What a step is opened with. */
export interface Arrival<TSteps, TInput, TSure> extends Progress<TSteps, TInput, TSure> {
  /** Its place among the modals on the path, from 1. */
  position: number;
  /** What the step before it threw, when it was reached by `onError`. */
  error: unknown;
}

type Given<T, TArgs> = T | ((args: TArgs) => T);

type RouteProps<TProps, TArgs> = undefined extends TProps
  ? { props?: Given<unknown extends TProps ? object : TProps, TArgs> }
  : Record<never, never> extends TProps
    ? { props?: Given<TProps, TArgs> }
    : { props: Given<TProps, TArgs> };

interface Branch<TTarget, TArgs> {
  /** Names the edge in charts. */
  label?: string;
  /** The first branch whose `when` holds, or that has none, is taken. */
  when?: (args: TArgs) => unknown;
  to: TTarget;
}

type Route<TSteps, TInput, TName extends keyof TSteps, TSure> = RouteProps<
  StepProps<TSteps[TName]>,
  Arrival<TSteps, TInput, TSure>
> & {
  /** Options for a modal step. */
  options?: Given<
    ModalOptions<Answer<TSteps[TName]>, TSteps[TName] extends Content ? SettingsOf<TSteps[TName]> : ShellSettings>,
    Arrival<TSteps, TInput, TSure>
  >;
  /** Where its answer leads: a step, `'end'`, or branches. */
  next:
    | Target<TSteps>
    | readonly Branch<Target<TSteps>, Progress<TSteps, TInput, TSure | TName> & { answer: Answer<TSteps[TName]> }>[];
  /** Where its failure leads. @default the flow's handle rejects */
  onError?: Target<TSteps>;
  /** Where its dismissal leads. @default the flow ends, and gives `null` */
  onDismiss?: Target<TSteps>;
  /** `false` allows no Back from this step, as after a payment. @default true */
  back?: boolean;
  /** Each round of a loop starts with no `previous`, as when adding another item. @default false */
  fresh?: boolean;
};

/** The three kinds of edge, each as a map from a step to its targets. */
interface Graph<TNext, TOnError, TOnDismiss> {
  next: TNext;
  detours: TOnError | TOnDismiss;
}

type TargetsIn<TEdges, TFrom> = TEdges extends unknown ? Extract<TEdges[TFrom & keyof TEdges], string> : never;

/** All that can be reached from `TFrom` while `TSkipped` is never answered. */
type Reach<TGraph extends Graph<unknown, unknown, unknown>, TSkipped, TFrom, TSeen = never> = [TFrom] extends [never]
  ? TSeen
  : Reach<
      TGraph,
      TSkipped,
      Exclude<TargetsIn<TGraph['next'], Exclude<TFrom, TSkipped>> | TargetsIn<TGraph['detours'], TFrom>, TSeen | TFrom>,
      TSeen | TFrom
    >;

/** The steps that have been answered on every way to `TPlace`. */
type SureAt<TSteps, TGraph extends Graph<unknown, unknown, unknown>, TInitial, TPlace> = {
  [TName in keyof TSteps]: TPlace extends Reach<TGraph, TName, TInitial> ? never : TName;
}[keyof TSteps];

export interface FlowContext<TInput = unknown> extends Trail {
  input: TInput;
  /** How many modals came before this flow, when it is a step of another. */
  offset: number;
}

/** A real XState machine, with a state for each step. */
export type Flow<TName extends string = string, TInput = unknown, TOutput = unknown> = StateMachine<
  FlowContext<TInput>,
  FlowEvent,
  Record<string, AnyActorRef | undefined>,
  ProvidedActor,
  never,
  never,
  never,
  TName | 'end',
  string,
  TInput,
  TOutput,
  EventObject,
  MetaObject,
  StateSchema
>;

export interface FlowSetup<TSteps, TInput> {
  createFlow<
    TInitial extends Name<TSteps>,
    TNext,
    TOnError,
    TOnDismiss,
    TOutput = Answers<TSteps, SureAt<TSteps, Graph<TNext, TOnError, TOnDismiss>, TInitial, 'end'>>,
  >(config: {
    id: string;
    initial: TInitial;
    routes: {
      [TName in keyof TSteps]: NoInfer<
        Route<TSteps, TInput, TName, SureAt<TSteps, Graph<TNext, TOnError, TOnDismiss>, TInitial, TName>>
      >;
    } & ([TInitial] extends [never] ? EdgesOf<TNext, TOnError, TOnDismiss> : unknown) &
      NoInfer<Record<Exclude<keyof TNext, keyof TSteps>, never>>;
    /** @default the answers */
    output?: (
      args: NoInfer<Progress<TSteps, TInput, SureAt<TSteps, Graph<TNext, TOnError, TOnDismiss>, TInitial, 'end'>>>,
    ) => TOutput;
  }): Flow<Name<TSteps>, TInput, TOutput>;
}

/**
 * Only there for the compiler to read the graph from. It stands in a branch that is never taken: if routes were
 * checked against it too, a misspelt step would be reported as a mismatch with `never`.
 */
type EdgesOf<TNext, TOnError, TOnDismiss> = {
  [TName in keyof TNext]: { next: TNext[TName] | readonly { label?: string; when?: unknown; to: TNext[TName] }[] };
} & { [TName in keyof TOnError]: { onError?: TOnError[TName] } } & {
  [TName in keyof TOnDismiss]: { onDismiss?: TOnDismiss[TName] };
};
