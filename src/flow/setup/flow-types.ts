import type {
  AnyActorLogic,
  AnyActorRef,
  EventObject,
  MetaObject,
  ProvidedActor,
  StateMachine,
  StateSchema,
} from 'xstate';
import type { Content } from '../../core/contract/content.js';
import type { ShellSettings } from '../../core/contract/control.js';
import type { FlowTypes, Layout } from '../../core/contract/flow-control.js';
import type { StepOptions } from '../../core/contract/manager.js';
import type { FlowContext } from '../path/trail.js';
import type { FlowEvent } from '../steps/step-link.js';
import type { At, GraphOf, SureAt } from './path-types.js';
import type { MayBeSkipped, Reading } from './reading-types.js';
import type { AnswersBy, Branch, Known, NeedingRoute, Progress, Returned, Routes } from './route-types.js';

/** Modals, tasks and other flows, by name. */
export type Steps = Record<string, Content | AnyActorLogic>;

// The roundabout makes a compile error list the names.
type Name<TSteps> = keyof TSteps extends infer TName ? (TName extends string ? TName : never) : never;

/** A real XState machine, with a state for each step. */
export type Flow<
  TName extends string = string,
  TInput = unknown,
  TOutput = unknown,
  TAnswers = unknown,
  TSettings = unknown,
> = StateMachine<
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
  StateSchema & FlowTypes<TAnswers, TSettings>
>;

/** The end of a flow is typed after its routes, so it knows them in full. */
type KnownAtEnd<TSteps, TGraph, TChoices, TSkipped, TWritten> = unknown extends TWritten
  ? Known<AnswersBy<TSteps, TChoices>, SureAt<TGraph, Exclude<keyof TSteps, TSkipped>, 'end'>>
  : Known<
      AnswersBy<TSteps, { [TName in keyof TWritten]: At<Returned<At<TWritten[TName], 'props'>>, 'choices'> }>,
      SureAt<TGraph, Exclude<keyof TSteps, WithKey<TWritten, 'skip'>>, 'end'>
    >;

type WithKey<TMap, TKey> = {
  [TName in keyof TMap]-?: [At<NonNullable<TMap[TName]>, TKey>] extends [undefined] ? never : TName;
}[keyof TMap];

/** What a flow lacks is reported at its `id`. An error about the whole config would name its cause last. */
type Id<TStarts, TListed, TNeedingRoute> = [TStarts] extends [never]
  ? 'Add `order` or `initial` to this flow'
  : [TListed] extends [never]
    ? [TNeedingRoute] extends [never]
      ? string
      : `Add a route for ${TNeedingRoute & string} to this flow`
    : string;

export interface FlowSetup<TSteps, TInput> {
  /** Connects the steps. Its type arguments are all inferred. */
  createFlow<
    const TOrder extends readonly Name<TSteps>[] = [],
    TInitial extends Name<TSteps> = never,
    TSettings = ShellSettings,
    // What `Reading` finds in the routes.
    TWritten = unknown,
    TListed extends PropertyKey = never,
    TNext = unknown,
    TDetours = unknown,
    TChoices = unknown,
    TSkips = unknown,
    T0 = unknown,
    T1 = unknown,
    T2 = unknown,
    T3 = unknown,
    T4 = unknown,
    T5 = unknown,
    T6 = unknown,
    T7 = unknown,
    // What follows from that. Nothing infers these, so each is its default.
    TGraph = GraphOf<Name<TSteps>, TOrder, TInitial, TNext, TDetours>,
    TSkipped = MayBeSkipped<keyof TSteps, TSkips, TListed, [T0, T1, T2, T3, T4, T5, T6, T7]>,
    TOutput = KnownAtEnd<TSteps, TGraph, TChoices, TSkipped, TWritten>,
  >(config: {
    id: NoInfer<Id<TInitial | TOrder[number], TListed, NeedingRoute<TSteps, TOrder[number]>>>;
    /** The steps in their usual order. It gives `initial`, and each route's `next`; the last leads to `'end'`. */
    order?: TOrder;
    /** The first step, or branches that choose it by the input. @default the first in `order` */
    initial?: TInitial | readonly Branch<TInitial, { input: TInput }>[];
    /** Shows all steps in one dialog, inside this component. `true` puts nothing around them. @default false */
    layout?: NoInfer<Layout<Name<TSteps>, AnswersBy<TSteps, TChoices>>>;
    /** Options for every step, beneath each step's own. */
    options?: StepOptions<NoInfer<AnswersBy<TSteps, TChoices>>, TSettings>;
    /** By step: what it is opened with, and where it leads. With `order`, only what differs. */
    // The first branch is never taken. If routes were checked against it, errors would speak of `never`.
    routes?: [TOrder] extends [never]
      ? Reading<keyof TSteps, TListed, TNext, TDetours, TChoices, TSkips, [T0, T1, T2, T3, T4, T5, T6, T7]> & TWritten
      : NoInfer<
          Routes<{
            steps: TSteps;
            input: TInput;
            answers: AnswersBy<TSteps, TChoices>;
            settings: NoInfer<TSettings>;
            graph: TGraph;
            ordered: TOrder[number];
            unskipped: Exclude<keyof TSteps, TSkipped>;
            written: TWritten;
          }>
        >;
    /** What the flow gives at its end. @default the answers */
    output?: (
      args: NoInfer<
        Progress<TInput, KnownAtEnd<TSteps, TGraph, TChoices, TSkipped, TWritten>, AnswersBy<TSteps, TChoices>>
      >,
    ) => TOutput;
  }): Flow<Name<TSteps>, TInput, TOutput, AnswersBy<TSteps, TChoices>, NoInfer<TSettings>>;
}
