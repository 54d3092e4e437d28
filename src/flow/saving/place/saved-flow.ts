import type { AnyEventObject, StateValue } from 'xstate';

/** A flow's place, as it is stored. */
export interface SavedFlow {
  /** The active state. In a `setupFlow` flow, the step's name. */
  value: StateValue;
  context: Record<string, unknown>;
  /** What history states remember, by state id. */
  history?: Record<string, string[]>;
  /** The actors that the active states invoke, by id. */
  children: Record<string, SavedChild>;
  /** The delayed events that were yet to be sent, to the machine itself or `to` a child. */
  timers?: { event: AnyEventObject; delay: number; id: string; to?: string }[];
  /** In a plain machine, the place of the modal before this one. A failure leads back to it. */
  before?: Return;
}

export interface SavedChild {
  /** It had finished, and its state stayed active. */
  done?: true;
  /** A task that had yet to start. */
  waiting?: true;
  /** The event that started it, if its input is made from that. */
  event?: AnyEventObject;
  /** A nested flow's place. */
  flow?: SavedFlow;
}

/** An earlier place to resume at. */
export interface Return {
  flow: SavedFlow;
  /** The tasks that have run since. */
  tasks: string[];
}
