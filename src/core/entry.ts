import type { AnyActorRef } from 'xstate';
import type { Outcome } from '../../machines/outcome.js';
import type { Definition, Props } from './definition.js';
import type { Caller } from './handle.js';
import { type AnyOptions, rulesOf } from './options.js';
import type { ModalActor } from './types.js';

/** Where a call comes from, when it is not the bare manager. */
export interface Origin {
  /** The modal whose content or callback made the call. */
  opener?: string;
  /** The `ModalScope` around the calling component. */
  scope?: Scope;
  /** Aborts when the callback that made the call is cut short. */
  signal?: AbortSignal;
}

export interface Scope {
  readonly id: string;
  /** It has unmounted, so nothing can be shown in it. */
  ended: boolean;
}

/** A step's line to its flow. */
export interface StepLink {
  readonly flow: FlowEntry;
  readonly previous?: unknown;
  readonly position?: number;
  /** The machine that would take `modal.back` now. */
  backTaker(): AnyActorRef | undefined;
  send(event: { type: string }): void;
}

/** What is kept beside an actor: all that is no plain data, and so has no place in a context. */
interface BaseEntry {
  readonly id: string;
  readonly origin: Origin;
  /** The first call, and those that joined it by key. */
  readonly callers: Caller[];
  options: AnyOptions;
  outcome?: Outcome;
}

export interface ModalEntry extends BaseEntry {
  readonly kind: 'modal';
  readonly definition: Definition;
  readonly step?: StepLink;
  /** Missing only while the root has yet to take the call from its mailbox. */
  actor?: ModalActor;
  props: Props;
  draft?: unknown;
  /** One of the library's shells or adapters frames it, so a missing exit report is no fault of the user's. */
  isFramedByUs?: boolean;
  /** This opening's request for a lazy definition's code. */
  code?: Promise<void>;
}

export interface FlowEntry extends BaseEntry {
  readonly kind: 'flow';
  actor?: AnyActorRef;
  /** The options of the step opened last. */
  stepOptions?: AnyOptions;
  /** The last step's shell and settings, if the default shell was inside it. */
  framed?: { shell: unknown; settings: object };
  /** Hears that a shell has turned out to wrap the default one, which is known only once it has mounted. */
  onFramed?: (shell: unknown) => void;
  onDecided?: (outcome: Outcome) => void;
}

export type Entry = ModalEntry | FlowEntry;

/** Tells a modal's subscribers that something beside its actor has changed. */
export function touch({ actor, outcome, options }: ModalEntry) {
  if (!outcome && actor?.getSnapshot().status === 'active') actor.send({ type: 'update', rules: rulesOf(options) });
}

export function setProps(entry: ModalEntry, props: Props) {
  if (entry.outcome) return;
  entry.props = props;
  touch(entry);
}

export const canGoBack = ({ step }: ModalEntry) => Boolean(step?.backTaker());

export const isSecret = ({ definition, options, props }: ModalEntry) =>
  Boolean(options.secret) || (definition.builtIn === 'prompt' && props.type === 'password');
