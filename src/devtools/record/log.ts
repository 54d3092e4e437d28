import type { AnyEventObject, AnyMachineSnapshot, StateValue } from 'xstate';
import type { Outcome } from '../../../machines/outcome.js';
import type { Masking } from './masking.js';

export interface LogLine {
  readonly id: number;
  readonly time: Date;
  readonly isFlow: boolean;
  readonly actor: string;
  readonly event: string;
  readonly state: string;
  /** An outcome or an error. */
  readonly detail: string | undefined;
}

export const MOST_LINES = 200;

function pathsOf(value: StateValue): string[] {
  if (typeof value === 'string') return [value];
  return Object.entries(value).flatMap(([key, inner = {}]) => {
    const below = pathsOf(inner);
    return below.length > 0 ? below.map((path) => `${key}.${path}`) : key;
  });
}

export function stateOf({ status, value }: AnyMachineSnapshot, isFlow: boolean) {
  if (status === 'stopped' || status === 'error') return status;
  const state = pathsOf(value).join(', ');
  // These parts of a modal's states pass with every opening, and would only crowd the log.
  return isFlow ? state : state.replace(/\.(queued|mounting|entering|idle|exiting)$/, '');
}

export function eventOf({ type, reason }: AnyEventObject, isFlow: boolean) {
  if (type === 'xstate.init') return isFlow ? 'run' : 'open';
  if (type === 'dismiss' && !isFlow) return `dismiss (${reason})`;
  // `xstate.done.actor.cart` reads better as `done`.
  return type.replace(/^xstate\.(\w+).*/, '$1');
}

export function outcomeText(outcome: Outcome, masking: Masking) {
  if (outcome.status === 'dismissed') return `dismissed: ${outcome.reason}`;
  if (outcome.status === 'failed') return `failed: ${masking.textOf(outcome.error)}`;
  return `resolved: ${masking.textOf(outcome.value)}`;
}
