import { dismissed, failed, type Outcome } from '../../../machines/outcome.js';

/**
 * Next's `redirect()`, `notFound()` and their kin leave the page by throwing. That is nothing to show or to try again,
 * so it ends the modal. A server action's redirect is `handled`: it is under way. The rest go to the caller, and so to Next.
 */
export function outcomeOfSignal(error: unknown): Outcome | undefined {
  const { digest, handled } = Object(error);
  if (/^NEXT_/.test(digest)) return handled ? dismissed('api') : failed(error);
}
