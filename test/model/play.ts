import fc from 'fast-check';
import { expect, vi } from 'vitest';
import { App } from './real/app';
import { createScreen } from './real/stage';

const { MODEL_RUNS = '2000', MODEL_SEED = '1', MODEL_SHRINK = '60' } = process.env;
export const runs = Number(MODEL_RUNS);
const seed = Number(MODEL_SEED);
if (!Number.isInteger(runs) || runs < 1 || !Number.isInteger(seed)) {
  throw new Error(
    `MODEL_RUNS (${MODEL_RUNS}) must be a whole number from 1 up, and MODEL_SEED (${MODEL_SEED}) a whole number.`,
  );
}

/** What a silent shell, a missing provider and `send` outside a flow earn. */
const EARNED_WARNINGS = /modal\.exited\(\)|Render <ModalProvider>|no flow to send to/;

export const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** `expect` is slow, so it only gets to describe a difference. */
export function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).toStrictEqual(expected);
}

const print = (action) =>
  JSON.stringify(action, (_, value) => (value === Infinity ? 'Infinity' : value)).replace(/"(\w+)":/g, ' $1: ');

/**
 * Plays `numRuns` sequences, each in a fresh app. A failure is shrunk for MODEL_SHRINK seconds at most, and lists the
 * actions that `play` has put in `story`.
 */
export async function forAll(sequences, numRuns, play, AppClass = App) {
  let app;
  let finished = 0;
  let shrinkUntil = Infinity;
  const complain = (...parts) => EARNED_WARNINGS.test(parts[0]) || app.faults.push(`console: ${parts.join(' ')}`);
  vi.spyOn(console, 'warn').mockImplementation(complain);
  vi.spyOn(console, 'error').mockImplementation(complain);
  const screen = createScreen((fault) => app.faults.push(fault));

  const property = fc.asyncProperty(sequences, async (sequence) => {
    if (performance.now() > shrinkUntil) return;
    const config = { ...sequence.app, defaults: defined(sequence.app.defaults ?? {}) };
    const story = [config];
    app = new AppClass(config, screen);
    try {
      await play({ ...sequence, config }, app, story);
    } catch (error) {
      shrinkUntil = Math.min(shrinkUntil, performance.now() + MODEL_SHRINK * 1000);
      throw Object.assign(error, { story });
    } finally {
      await app.dispose();
      if (++finished % 5000 === 0) console.log(`${finished} of ${numRuns} in ${Math.round(process.uptime())} s`);
    }
  });
  const { failed, errorInstance: error, numRuns: played } = await fc.check(property, { seed, numRuns });
  if (!failed) return;
  const lines = (error.story ?? []).map(print);
  error.message = `Sequence ${played} of MODEL_SEED=${seed}, shrunk:\n  ${lines.join('\n  ')}\n${error.message}`;
  throw error;
}
