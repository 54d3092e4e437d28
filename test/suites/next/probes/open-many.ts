import { modals } from 'modal-machine';

/** Opens modals that hold a request's secret, and tells how many live ones it found before and left after. */
export function openMany(secret: string) {
  const countLive = () => Object.keys(modals.actor.getSnapshot().children).length;
  const before = countLive();
  // Two requests that kept these would pass the manager's limit of 1,000, and throw.
  const handles = Array.from({ length: 501 }, () => modals.confirm(secret));
  const kept = handles.filter(({ id }) => modals.get(id)).length;
  return { report: `found ${before}, left ${countLive()}, kept ${kept}`, last: handles[500] };
}
