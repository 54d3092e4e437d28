import { dismissed, failed } from '../../../machines/outcome.js';
import type { Entry, FlowParts } from './entry.js';
import type { Runtime } from './runtime.js';

/**
 * Next's `redirect()`, `notFound()` and their kin leave the page by throwing. That is nothing to show or to try again,
 * so it ends the modal, or its whole flow. A server action's redirect is `handled`: it is under way. The rest go to the
 * caller, and so to Next. Gives true if the error was such a signal, and needs no report.
 */
export function endOnSignal(runtime: Runtime, entry: Entry & FlowParts, error: unknown) {
  const { digest, handled } = Object(error);
  if (!/^NEXT_/.test(digest) || (entry.outcome && !handled)) return false;
  runtime.end(runtime.entries.get(entry.flow as string) ?? entry, handled ? dismissed('api') : failed(error));
  return true;
}
