import type { AnyActorRef } from 'xstate';
import type { Failure, Jump, ModalEvent } from '../../../machines/modal-setup.js';
import type { Outcome } from '../../../machines/outcome.js';
import { type AnyOptions, rulesOf } from '../contract/check-options.js';
import type { ModalControl } from '../contract/control.js';
import type { Definition, Props } from '../contract/definition.js';
import type { FlowControl } from '../contract/flow-control.js';
import type { Handle, ModalActor, ModalHandle } from '../contract/manager.js';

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
  readonly previous?: unknown;
  readonly position?: number;
  readonly failure?: Failure;
  /** The machine that would take Back, or the jump, now, and the event to send it. */
  moveOf(jump?: Jump, draft?: unknown): { to: AnyActorRef; event: { type: string } } | undefined;
  send(event: { type: string }): void;
  onDraft(draft: unknown): void;
}

/** What `useFlow()` reads. */
export interface FlowStore {
  subscribe(listener: () => void): () => void;
  getControl(): FlowControl;
}

/** What makes a modal part of a flow. */
export interface FlowParts {
  readonly step?: StepLink;
  /** The id of the flow whose step or dialog it is. */
  readonly flow?: string;
  readonly store?: FlowStore;
  /** Asks the flow for a curtain with these settings, which stays between steps, or for none. Call it in a layout effect. */
  keepCurtain?(settings: object | undefined): void;
  /** For a step: the id of the one dialog that shows all steps. */
  readonly within?: string;
  /** For that dialog: the members of its control that are the current step's. */
  overrides?: Partial<ModalControl>;
}

/** Holds the screen where there is no content: while code loads, and for as long as a flow has its turn. */
export interface Curtain {
  /** The flow's id, or the loading modal's. */
  id: string;
  kind: 'loading' | 'flow';
  /** Nothing of its own is on screen, so a long wait needs a sign of progress. */
  busy: boolean;
  /** The flow has ended, and its last step is playing its exit. */
  leaving: boolean;
  /** For Escape and Android's Back. It may be refused. */
  onDismiss(reason: 'escape' | 'back'): void;
  /** A flow's latest step's settings, or the loading modal's. */
  settings: object;
}

export type AnyHandle = Handle<unknown> & Pick<ModalHandle, 'update'>;

/** The manager's side of a handle. */
export interface Caller {
  /** Changes when the call joins an earlier one by key. */
  entry: Entry;
  readonly handle: AnyHandle;
  decide(outcome: Outcome): void;
  settle(outcome: Outcome): void;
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

export interface ModalEntry extends BaseEntry, FlowParts {
  readonly kind: 'modal';
  readonly definition: Definition;
  /** Missing only while the root has yet to take the call from its mailbox. */
  actor?: ModalActor;
  props: Props;
  draft?: unknown;
  /** This opening's request for a lazy definition's code. */
  code?: Promise<void>;
}

export interface FlowEntry extends BaseEntry {
  readonly kind: 'flow';
  actor?: AnyActorRef;
  /** The flow itself, where the app has started it, and `actor` only stands in. */
  guest?: AnyActorRef;
}

export type Entry = ModalEntry | FlowEntry;

/** Sends to a modal's actor, unless it has finished: XState warns of that, and a late click is harmless. */
export function tell({ actor }: ModalEntry, event: ModalEvent) {
  if (actor?.getSnapshot().status === 'active') actor.send(event);
}

/** Tells a modal's subscribers that something beside its actor has changed. */
export function touch(entry: ModalEntry) {
  if (!entry.outcome) tell(entry, { type: 'update', ...rulesOf(entry.options) });
}

export function setProps(entry: ModalEntry, props: Props) {
  if (entry.outcome) return;
  entry.props = props;
  touch(entry);
}

export const canGoBack = ({ step }: ModalEntry) => Boolean(step?.moveOf());

export const isSecret = ({ definition, options, props }: ModalEntry) =>
  Boolean(options.secret) || (definition.builtIn === 'prompt' && props.type === 'password');

/** Asks once for each opening, so that a failure while it is queued is the failure that it gets. */
export function fetchCode(entry: ModalEntry) {
  entry.code ??= entry.definition.fetchCode?.();
  return entry.code;
}
