/** A dismissal that the user asks for. The modal may refuse it. */
export type UserDismissReason = 'escape' | 'backdrop' | 'swipe' | 'back' | 'cancel';

/** Why a modal or flow ended without a value. */
export type DismissReason = UserDismissReason | 'api' | 'timeout' | 'abort' | 'replaced' | 'unmount';

/** How a modal or flow ended. */
export type Outcome<T = unknown> =
  | { status: 'resolved'; value: T }
  | { status: 'dismissed'; reason: DismissReason }
  | { status: 'failed'; error: unknown };

export const resolved = (value: unknown): Outcome => ({ status: 'resolved', value });
export const dismissed = (reason: DismissReason): Outcome => ({ status: 'dismissed', reason });
export const failed = (error: unknown): Outcome => ({ status: 'failed', error });
