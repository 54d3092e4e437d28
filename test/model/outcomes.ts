export const resolved = (value) => ({ status: 'resolved', value });
export const dismissed = (reason) => ({ status: 'dismissed', reason });
export const failed = (error) => ({ status: 'failed', error });

/** An error that a sequence throws on purpose. Its message says from where. */
export class Planned extends Error {}

export const nameOf = (error) => (error instanceof Planned ? error.message : error);

/** An answer of the type that this content gives. */
export function answerFor(kind, value) {
  if (kind === 'alert') return undefined;
  if (kind === 'confirm') return value > 1;
  return kind === 'prompt' || kind === 'choose' ? String(value) : value;
}

/** What the promise of a call gives, in the form of an outcome. */
export function resultOf(kind, outcome) {
  if (outcome.status === 'failed') return outcome;
  if (kind === 'alert') return resolved(undefined);
  // Even one that has joined other content by key gives a boolean.
  if (kind === 'confirm') return resolved(Boolean(outcome.value));
  return outcome.status === 'resolved' ? outcome : resolved(null);
}

/** An outcome in words, which makes for short differences in a failure. */
export function tell(outcome) {
  if (!outcome) return 'pending';
  const { status, value, reason, error } = outcome;
  if (status !== 'resolved') return `${status} ${reason ?? nameOf(error)}`;
  return `resolved ${JSON.stringify(value && typeof value === 'object' ? Object.entries(value).sort() : value)}`;
}
