export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Gives each run's samples. The runs take turns, and each round starts with another, so that drift favours none. */
export async function interleave(runs, { warmUps = 3, rounds = 15 } = {}) {
  const samples = runs.map(() => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const index = (round + turn) % runs.length;
      samples[index].push(await runs[index]());
    }
  }
  return samples.map((values) => values.slice(warmUps));
}
