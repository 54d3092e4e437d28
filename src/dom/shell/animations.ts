/** Calls `done` when the animations of these elements have ended: at once, if they have none. Gives a way to cancel. */
export function afterAnimations(elements: Element[], done: () => void) {
  // Not their subtrees, nor an endless one: a spinner would never let it end.
  const animations = elements
    .flatMap((element) => element.getAnimations?.() ?? [])
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);
  let isWanted = true;
  if (animations.length === 0) done();
  else void Promise.allSettled(animations.map(({ finished }) => finished)).then(() => isWanted && done());
  return () => {
    isWanted = false;
  };
}
