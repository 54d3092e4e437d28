import { fault } from '../../core/contract/errors.js';
import type { Runtime } from '../../core/runtime/runtime.js';

/** `trouble` goes on from the flow's name: "could not be read." */
export type Report = (trouble: string, cause?: unknown) => void;

export function troubleOf(flow: string, trouble: string, cause?: unknown) {
  const why = cause instanceof Error ? ` ${cause.message.replace(fault('').message, '')}` : '';
  return fault(`flow "${flow}" ${trouble}${why}`, { cause });
}

/** Tells the manager's `onError` of each trouble once, though it may come up at every step. */
export function reporterFor(runtime: Runtime, flow: string): Report {
  const reported = new Set<string>();
  return (trouble, cause) => {
    if (!reported.has(trouble)) runtime.callBack(runtime.report, troubleOf(flow, trouble, cause));
    reported.add(trouble);
  };
}
