/**
 * The input, read from the event that starts a machine. A `context` function would be plainer, but XState warns of
 * one whenever a user's own action is what has opened the modal.
 */
export const inputOf = <TInput>(initEvent: object) => (initEvent as { input: TInput }).input;
