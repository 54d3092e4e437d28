import type {
  ActorRefFrom,
  AnyActorRef,
  AnyStateMachine,
  InputFrom,
  InspectionEvent,
  Observer,
  OutputFrom,
  StateSchemaFrom,
} from 'xstate';
import type { modalMachine } from '../../../machines/modal.js';
import type { Outcome, UserDismissReason } from '../../../machines/outcome.js';
import type { rootMachine } from '../../../machines/root.js';
import type { AlertProps, ChooseProps, ConfirmProps, PromptProps } from './built-in-props.js';
import type { Content, ModalDefinition, PropsOf, ResultOf, SettingsOf } from './content.js';
import type { ShellSettings } from './control.js';
import type { Layout, StepChange } from './flow-control.js';
import type { FlowPersistence, ShowOptions, TurnOptions } from './options.js';

/** What `beforeDismiss` and `onSubmit` work with. */
export interface CallbackTools {
  /** The manager. What is opened through this one skips the queue, and is dismissed when `signal` aborts. */
  modals: Modals;
  /** Aborts when the modal ends before the callback does. */
  signal: AbortSignal;
}

export interface ModalOptions<T = unknown, TSettings = ShellSettings> extends ShowOptions<T, TSettings> {
  /** Asked about each dismissal by the user. `false` keeps the modal open. */
  beforeDismiss?: (request: CallbackTools & { reason: UserDismissReason }) => unknown;
  /** Runs on `modal.resolve`. If it throws, the modal stays open with `modal.error`. */
  onSubmit?: (value: T, tools: CallbackTools) => unknown;
}

/** Options for every step of a flow, beneath each step's own. */
export interface StepOptions<TAnswers = Record<string, unknown>, TSettings = ShellSettings>
  extends Omit<ModalOptions<unknown, TSettings>, 'beforeDismiss'> {
  /** Asked about each dismissal by the user, but not about moves between steps. `false` keeps the flow open. */
  beforeDismiss?: (request: CallbackTools & { reason: UserDismissReason; answers: Partial<TAnswers> }) => unknown;
}

export interface FlowOptions<T = unknown, TAnswers = Record<string, unknown>, TSettings = ShellSettings>
  extends TurnOptions<T> {
  /** Shows all steps in one dialog, inside this component. `false` gives each its own. @default the flow's */
  layout?: Layout<keyof TAnswers & string, TAnswers>;
  /** Options for every step. They beat the flow's, and lose to a step's own. */
  options?: StepOptions<TAnswers, TSettings>;
  /** Hears every step that shows a modal, the first too. */
  onStep?: (change: StepChange<keyof TAnswers & string>) => void;
  /** Treats the input, or these properties of it, as a password: masked for inspectors, and never stored. @default false */
  secretInput?: boolean | readonly string[];
  /** Lets the flow continue after a reload. Make one with `persistFlow`. */
  persist?: FlowPersistence;
}

export type ModalActor = ActorRefFrom<typeof modalMachine>;

/** A promise of a modal's or flow's result, which settles once it has left the screen. */
export interface Handle<TResult, TValue = TResult, TActor = AnyActorRef> extends Promise<TResult> {
  readonly id: string;
  readonly actor: TActor;
  /** Settles as soon as the result is decided, before the exit animation. It never rejects. */
  readonly outcome: Promise<Outcome<TValue>>;
  /** Ends it with a value, without running `onSubmit`. */
  readonly resolve: (value: TValue) => void;
  /** Ends it with no value, without asking `beforeDismiss`. */
  readonly dismiss: () => void;
  readonly reject: (error: unknown) => void;
}

export interface ModalHandle<TValue = unknown, TProps = object, TResult = TValue | null>
  extends Handle<TResult, TValue, ModalActor> {
  /** Merges these into the props. Ignored once it is closing. */
  readonly update: (props: Partial<TProps>) => void;
}

export type FlowHandle<TMachine extends AnyStateMachine> = Handle<
  OutputFrom<TMachine> | null,
  OutputFrom<TMachine>,
  ActorRefFrom<TMachine>
>;

/** Modals that can be opened by name. */
export type Registry = Record<string, Content>;

type Lookup<TRegistry, TContent> = TContent extends keyof TRegistry ? TRegistry[TContent] : TContent;

/** Props may be left out when none is required. */
export type OpenArguments<TProps, TOptions> =
  Record<never, never> extends TProps ? [props?: TProps, options?: TOptions] : [props: TProps, options?: TOptions];

/** What `createFlow` knew of a machine. Of any other machine, nothing is known. */
type Told<TMachine extends AnyStateMachine, TKey, TFallback> =
  StateSchemaFrom<TMachine> extends { '~types'?: infer TTypes }
    ? TKey extends keyof TTypes
      ? unknown extends TTypes[TKey]
        ? TFallback
        : TTypes[TKey]
      : TFallback
    : TFallback;

type RunOptions<TMachine extends AnyStateMachine, TSettings> = FlowOptions<
  OutputFrom<TMachine>,
  Told<TMachine, 'answers', Record<string, unknown>>,
  TSettings
>;

type RunArguments<TMachine extends AnyStateMachine, TSettings> =
  undefined extends InputFrom<TMachine>
    ? [options?: RunOptions<TMachine, TSettings> & { input?: InputFrom<TMachine> }]
    : [options: RunOptions<TMachine, TSettings> & { input: InputFrom<TMachine> }];

/** The manager. Its methods work when destructured, and outside React. */
export interface Modals<TRegistry = Record<never, never>> {
  /** The root actor. */
  readonly actor: ActorRefFrom<typeof rootMachine>;

  /** Opens a component, a definition or a registry key. Gives its answer, or `null` when dismissed. */
  readonly open: <TContent extends Content | keyof TRegistry, TSettings = SettingsOf<Lookup<TRegistry, TContent>>>(
    content: TContent,
    ...rest: OpenArguments<
      PropsOf<Lookup<TRegistry, TContent>>,
      ModalOptions<ResultOf<Lookup<TRegistry, TContent>>, TSettings>
    >
  ) => ModalHandle<ResultOf<Lookup<TRegistry, TContent>>, PropsOf<Lookup<TRegistry, TContent>>>;

  readonly alert: <TSettings = ShellSettings>(
    props: AlertProps | string,
    options?: ModalOptions<void, TSettings>,
  ) => ModalHandle<void, AlertProps, void>;

  /** Gives `false` when dismissed. */
  readonly confirm: <TSettings = ShellSettings>(
    props: ConfirmProps | string,
    options?: ModalOptions<boolean, TSettings>,
  ) => ModalHandle<boolean, ConfirmProps, boolean>;

  /** Gives the text, or `null` when dismissed. */
  readonly prompt: <TSettings = ShellSettings>(
    props: PromptProps | string,
    options?: ModalOptions<string, TSettings>,
  ) => ModalHandle<string, PromptProps>;

  /** Gives the key of the choice, or `null` when dismissed. */
  readonly choose: <TKey extends string = 'ok', TSettings = ShellSettings>(
    props: ChooseProps<TKey> | string,
    options?: ModalOptions<NoInfer<TKey>, TSettings>,
  ) => ModalHandle<TKey, ChooseProps<TKey>>;

  /** Runs a machine as a flow. Gives its output, or `null` when dismissed. */
  readonly run: <TMachine extends AnyStateMachine, TSettings = Told<TMachine, 'settings', ShellSettings>>(
    machine: TMachine,
    ...rest: RunArguments<TMachine, TSettings>
  ) => FlowHandle<TMachine>;

  /** Dismisses a modal or flow: the top one when no id is given. An unknown id is harmless. */
  readonly dismiss: (id?: string) => void;
  /** Dismisses every modal and flow, queued ones too. */
  readonly dismissAll: () => void;
  /** The handle of a live modal or flow. */
  readonly get: (id: string) => (Handle<unknown> & Pick<ModalHandle, 'update'>) | undefined;
  /** Fetches the code of lazy definitions ahead of time. A failure goes to `onError`. */
  readonly preload: (...contents: (ModalDefinition | Content | keyof TRegistry)[]) => Promise<void>;
  /** Removes everything at once, and ends the manager for good. */
  readonly stop: () => void;
}

export type Inspector = Observer<InspectionEvent> | ((event: InspectionEvent) => void);

export interface ModalsConfig<TRegistry = Record<never, never>, TSettings = ShellSettings> {
  /** Options for every modal. A definition's and a call's options beat them. */
  defaults?: Omit<ModalOptions<unknown, TSettings>, 'key'>;
  /** Modals to open by name. */
  registry?: TRegistry;
  /** An XState inspection observer. It receives copies that are safe to serialise, with passwords masked. */
  inspect?: Inspector;
  /** Receives faults that belong to no promise, such as a callback that threw. @default console.error */
  onError?: (error: unknown) => void;
}
