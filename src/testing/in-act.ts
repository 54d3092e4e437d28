type Act = (work: () => Promise<void>) => PromiseLike<void>;

/** Does work that may update components: within React's `act`, where the test's set-up expects that. */
export async function inAct(work: () => Promise<void>) {
  if (!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT) return work();
  // On demand, as this entry also runs where React is not installed. Before 18.3, `act` had a prefix.
  const react = (await import('react')).default as { act?: Act; unstable_act?: Act };
  const act = react.act ?? react.unstable_act;
  await (act ? act(work) : work());
}
