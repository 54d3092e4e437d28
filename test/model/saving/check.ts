import fc from 'fast-check';

export const runs = Number(process.env.SAVING_RUNS ?? 150);
const seed = Number(process.env.SAVING_SEED ?? 1);

/** Plays seeded stories, and tells a failing one with its seed. */
export async function forAll(arbitrary, play) {
  const options = { seed, numRuns: runs, endOnFailure: process.env.MODEL_SHRINK === '0' };
  const result = await fc.check(
    fc.asyncProperty(arbitrary, async (given) => {
      const story = [];
      await play(given, story).catch((error) => {
        throw Object.assign(error, { story });
      });
    }),
    options,
  );
  if (!result.failed) return;
  const { errorInstance: cause, numRuns, counterexample } = result;
  const setting = JSON.stringify({ ...counterexample[0], commands: undefined }, (_, part) =>
    part?.steps && part.kind && part.kind !== 'nested'
      ? { ...part, steps: undefined }
      : part === false
        ? undefined
        : part,
  );
  const title = `Story ${numRuns} of SAVING_SEED=${seed}: ${cause.message.split(/[:\n]/)[0]}`;
  throw new Error([title, setting, ...cause.story].join('\n  '), { cause });
}

/** Counts the cases that stories got to. Stories that never did would pass, and prove little. */
export function tally(names) {
  const counts = Object.fromEntries(names.map((name) => [name, 0]));
  return {
    note(name, holds) {
      if (holds) counts[name]++;
    },
    missed() {
      if (process.env.SAVING_RUNS) console.log(counts);
      return names.filter((name) => counts[name] < Math.floor(runs / 150));
    },
  };
}
