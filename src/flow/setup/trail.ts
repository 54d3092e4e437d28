/** One stay at one step. */
export interface Visit {
  step: string;
  /** How many modals it showed that Back can return to: none for a task, several for a nested flow. */
  modals: number;
  /** Set when the step was left without an answer. */
  left?: 'failed' | 'dismissed';
  answer?: unknown;
  error?: unknown;
  /** A nested flow's own trail. */
  trail?: Trail;
}

/** Where a `setupFlow` flow has been. It is saved with the flow, so its shape is part of the stored format. */
export interface Trail {
  /** The steps that lead to the current one, first to last. */
  path: Visit[];
  /** What Back has taken off the path, and drafts, nearest first. */
  undone: Visit[];
  /** The current step, if it was reached by Back. */
  returnedTo?: string;
}

export const emptyTrail: Trail = { path: [], undone: [] };

export const answered = ({ path }: Trail) =>
  path.filter(({ left }) => !left).map(({ step, answer }) => ({ step, answer }));

/** In a loop, the latest answer stands. */
export const answersOf = (trail: Trail) =>
  Object.fromEntries(answered(trail).map(({ step, answer }) => [step, answer]));

export const modalsOn = ({ path }: Trail) => path.reduce((sum, { modals }) => sum + modals, 0);

/** The visit that Back returns to. */
export const lastShown = ({ path }: Trail) => path.findLast(({ modals }) => modals > 0);

/** What a step was told before: ahead of Back, or else, unless it starts `fresh`, on an earlier round of a loop. */
export function earlierVisit({ path, undone }: Trail, step: string, fresh = false) {
  const rounds = fresh ? [] : [...path].reverse();
  return [...undone, ...rounds].find((visit) => visit.step === step && (!visit.left || visit.trail));
}

function withoutFirst(visits: Visit[], step: string) {
  const first = visits.findIndex((visit) => visit.step === step);
  return visits.filter((_, index) => index !== first);
}

export const advance = ({ path, undone }: Trail, visit: Visit): Trail => ({
  path: [...path, visit],
  undone: visit.left ? undone : withoutFirst(undone, visit.step),
  returnedTo: undefined,
});

/** Keeps what was typed into a step that is being left unanswered. */
export const keepDraft = ({ path, undone }: Trail, draft: Visit | undefined): Trail => ({
  path,
  undone: draft ? [draft, ...withoutFirst(undone, draft.step)] : undone,
});

function undoFrom({ path, undone }: Trail, index: number): Trail {
  const worthKeeping = path.slice(index).filter(({ modals, left, trail }) => trail || (modals > 0 && !left));
  return { path: path.slice(0, index), undone: [...worthKeeping, ...undone] };
}

/** Takes the last modal off the path, with the tasks that followed it. */
export function retreat(trail: Trail): Trail {
  const visit = lastShown(trail) as Visit;
  return { ...undoFrom(trail, trail.path.lastIndexOf(visit)), returnedTo: visit.step };
}

/** Takes everything off the path, for a nested flow that is entered from its start again. */
export const rewind = (trail: Trail) => undoFrom(trail, 0);
