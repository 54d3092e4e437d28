import type { Failure } from '../../../machines/modal-setup.js';

/** One stay at one step. */
export interface Visit {
  step: string;
  /** How many modals it showed that Back can return to: none for a task, several for a nested flow. */
  modals: number;
  /** Set when the step was left without an answer. It is `'unfinished'` when the user moved away. */
  left?: 'failed' | 'dismissed' | 'unfinished';
  answer?: unknown;
  error?: unknown;
  /** Its modal was secret, so its answer is never stored. */
  secret?: true;
  /** The flow was resumed without the whole answer. What is left of it is offered again, but never passed over. */
  missing?: true;
  /** What was typed and not sent. It is offered again, but never taken for an answer. */
  draft?: unknown;
  /** A nested flow's own trail. */
  trail?: Trail;
  /** The step at which a nested flow was left unfinished. */
  at?: string;
}

/** Where a `setupFlow` flow has been. It is saved with the flow, so its shape is part of the stored format. */
export interface Trail {
  /** The steps that lead to the current one, first to last. */
  path: Visit[];
  /** What Back has taken off the path, and drafts, nearest first. */
  undone: Visit[];
}

/** An `edit()` that has yet to lead back. */
export interface Edit {
  /** The step to lead back to, and how many visits to it came before. */
  origin: string;
  round: number;
  /** In a nested flow that an edit passes through: its output may lead past the outer origin, so the user must end it. */
  asksLast?: boolean;
  /** What `back()` restores, until the edited step is answered. */
  before?: Trail & { editing?: Edit };
}

export interface FlowContext<TInput = unknown> extends Trail {
  input: TInput;
  /** How many modals came before this flow, when it is a step of another. */
  offset: number;
  /**
   * How the current step was reached, if not by a move forward: by Back, by a jump back, through `onError`, or as
   * the origin of an edit that was given up or seen through.
   */
  move?: 'back' | 'jump' | 'error' | 'unedited' | 'edited';
  /** What sent the flow back to the current step. */
  failure?: Failure;
  editing?: Edit;
  /** Where a jump will land. It is set only within a transition. */
  heading?: string;
}

export const emptyTrail: Trail = { path: [], undone: [] };

export const answered = ({ path }: Trail) =>
  path.filter(({ left }) => !left).map(({ step, answer }) => ({ step, answer }));

/** In a loop, the latest answer stands. */
export const answersOf = (trail: Trail) =>
  Object.fromEntries(answered(trail).map(({ step, answer }) => [step, answer]));

export const lacksAnswer = (visits: Visit[]): boolean =>
  visits.some(({ missing, trail }) => (trail ? lacksAnswer(trail.path) : missing));

export const modalsOn = ({ path }: Trail) => path.reduce((sum, { modals }) => sum + modals, 0);

export const visitsTo = ({ path }: Trail, step: string) => path.filter((visit) => visit.step === step).length;

/** What the next visit to a step had, before it was taken off the path. */
export const undoneVisit = ({ undone }: Trail, step: string) => undone.find((visit) => visit.step === step);

/** What a step was told before: ahead of Back, or else, unless it starts `fresh`, on an earlier round of a loop. */
export const earlierVisit = (trail: Trail, step: string, fresh = false) =>
  undoneVisit(trail, step) ??
  (fresh ? undefined : trail.path.findLast((visit) => visit.step === step && (!visit.left || visit.trail)));

const without = (visits: Visit[], visit: Visit | undefined) => visits.filter((other) => other !== visit);

export const advance = (context: FlowContext, visit: Visit): FlowContext => ({
  ...context,
  path: [...context.path, visit],
  // A nested flow has taken up its earlier trail, however it was left.
  undone: visit.left && !visit.trail ? context.undone : without(context.undone, undoneVisit(context, visit.step)),
  move: undefined,
  failure: undefined,
  editing: context.editing && { ...context.editing, before: undefined },
});

/** Keeps what was typed into a step that is being left unanswered, beside any answer that it had. */
export function keepDraft<T extends Trail>(trail: T, draft: Visit | undefined): T {
  if (!draft) return trail;
  const kept = undoneVisit(trail, draft.step);
  return { ...trail, undone: [{ ...(kept ?? { left: 'unfinished' }), ...draft }, ...without(trail.undone, kept)] };
}

/** Takes a visit off the path, with all that followed it. Tasks' results are dropped: they would run again. */
export function undoFrom<T extends Trail>(trail: T, index: number): T {
  const worthKeeping = trail.path.slice(index).filter(({ modals, left, trail }) => trail || (modals > 0 && !left));
  return { ...trail, path: trail.path.slice(0, index), undone: [...worthKeeping, ...trail.undone] };
}
