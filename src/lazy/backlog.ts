import type { Modals } from '../core/contract/manager.js';
import { link } from '../core/lazy-link.js';

type Job = (modals: Modals) => void;

/** What waits for the manager, oldest first, each with what to do if it fails. */
const backlog = new Map<Job, (error: unknown) => void>();

/** Mounted providers that have yet to load. They hear of each call, and of the manager's arrival. */
export const sleepers = new Set<() => void>();

export const hasBacklog = () => backlog.size > 0;

function wakeProviders() {
  for (const wake of sleepers) wake();
}

function catchUp(modals: Modals) {
  for (const [job, fail] of backlog) {
    backlog.delete(job);
    try {
      job(modals);
    } catch (error) {
      fail(error);
    }
  }
  wakeProviders();
}

// The main entry may bring the manager first, and its calls must come after those that wait here.
link.onLoad = catchUp;

/** Does a job now, or in its turn when the manager comes. It starts no download. */
export function inTurn(job: Job) {
  if (link.modals) job(link.modals);
  else backlog.set(job, console.error);
}

/** Fetches the manager for a job. Each job asks for it anew, so a failed download is tried again. */
export function loadFor(job: Job, fail: (error: unknown) => void) {
  backlog.set(job, fail);
  import('./manager-chunk.js')
    .then((chunk) => catchUp(chunk.modals))
    .catch((error: unknown) => backlog.delete(job) && fail(error));
  wakeProviders();
}
