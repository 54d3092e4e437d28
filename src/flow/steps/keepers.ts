import type { AnyActorRef } from 'xstate';
import type { Caller, FlowEntry } from '../../core/runtime/entry.js';

/** What saves a run. Its steps tell it of all that their machines do not hold. */
export interface Keeper {
  /** What a step of a plain machine had been given when its flow was last saved. */
  previousOf(step: AnyActorRef): unknown;
  noteOpened(step: AnyActorRef, modal: Caller): void;
  noteDraft(step: AnyActorRef, modal: Caller, draft: unknown): void;
  /** The user has done what may move the machine, which has yet to hear of it. */
  noteMove(): void;
}

export const keepers = /* @__PURE__ */ new WeakMap<FlowEntry, Keeper>();

/** The actors of the steps whose modal was secret. */
export const secretSteps = /* @__PURE__ */ new WeakSet<AnyActorRef>();
