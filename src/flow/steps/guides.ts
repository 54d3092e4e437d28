import type { AnyActorRef, AnyMachineSnapshot } from 'xstate';
import type { AnyOptions } from '../../core/contract/check-options.js';
import type { FlowControl } from '../../core/contract/flow-control.js';

/** Where a flow stands among its steps. */
export type Outline = Pick<FlowControl, 'step' | 'position' | 'steps' | 'answers' | 'direction'>;

/** What a `setupFlow` flow can tell of itself, which other machines cannot. */
export interface Guide extends Pick<AnyOptions, 'layout' | 'options'> {
  readonly names: string[];
  /** No move may lead back out of this flow. */
  isWalled(snapshot: AnyMachineSnapshot): boolean;
  isOnPath(snapshot: AnyMachineSnapshot, step: string): boolean;
  /** What a dismissal of the current step does, if this flow has a route for it. */
  dismissalOf(snapshot: AnyMachineSnapshot): 'moves' | 'ends' | undefined;
  answers(snapshot: AnyMachineSnapshot): Outline['answers'];
  /** How many visits to the current step came before, and whether it is `fresh`. */
  roundOf(snapshot: AnyMachineSnapshot): { round: number; fresh?: boolean };
  /** With `isWalled`, a nested flow allows no way back. */
  outline(snapshot: AnyMachineSnapshot, isWalled: boolean): Outline;
}

/** By the machine's config, which `provide` keeps. */
export const guides = /* @__PURE__ */ new WeakMap<object, Guide>();

export const guideOf = (actor: AnyActorRef) => guides.get(actor.getSnapshot().machine?.config);
