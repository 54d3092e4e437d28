// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { aim } from './aim';
import { sequences } from './commands';
import { Model } from './expected/model';
import { tell } from './outcomes';
import { forAll, runs, same } from './play';

const REASONS = ['cancel', 'escape', 'backdrop', 'swipe', 'back', 'api', 'timeout', 'abort', 'replaced', 'unmount'];

/** Sequences that never got to these would pass, and prove little. */
const CASES = [
  ...['modal', 'flow'].flatMap((kind) => REASONS.map((reason) => `${kind} dismissed ${reason}`)),
  ...['resolved', 'failed control', 'failed handle', 'failed crash', 'failed load'].map((end) => `modal ${end}`),
  ...['resolved', 'failed control', 'failed task', 'failed action'].map((end) => `flow ${end}`),
  ...['onOpened', 'onClosing', 'onClosed', 'beforeDismiss', 'validate'].map((source) => `onError ${source}`),
  ...['onSubmit aborted', 'beforeDismiss aborted', 'a join', 'a step back', 'a turn by order', 'a turn by priority'],
];

const reached = Object.fromEntries(CASES.map((name) => [name, 0]));
let played = 0;

function note(name) {
  if (name in reached) reached[name]++;
}

async function play({ config, steps, ending }, app, story) {
  const model = new Model(config);
  async function step(command) {
    const action = aim(command, model);
    if (!action) return;
    story.push(action);
    model.perform(action);
    await app.perform(action);
    await app.clock.advance(0);
    const seen = app.look();
    same(app.faults, []);
    same(seen, model.look());
    if (model.live.length === 0) same(app.leftovers(), []);
    for (const line of seen.heard) note(line.replace(/^[mf]\d\S* /, ''));
  }

  if (config.mounted) await step({ do: 'mount' });
  for (const [command] of steps) await step(command);
  await step({ do: ending });
  await step({ do: 'dismissAll' });
  await step({ do: 'wait', ms: 2000 });
  same(app.leftovers(), []);

  for (const { name, outcome } of app.calls) {
    note(`${name.startsWith('f') ? 'flow' : 'modal'} ${outcome.status === 'resolved' ? 'resolved' : tell(outcome)}`);
  }
  model.seen.forEach(note);
  played++;
}

test(`${runs} random sequences show, call and settle what the model says, and leave nothing`, {
  timeout: 0,
}, async () => {
  await forAll(sequences(), runs, play);

  if (process.env.MODEL_RUNS) console.log(reached);
  // The rarest case comes in about one sequence of 300, so a short run may miss it.
  const rare = Object.entries(reached).filter(([, count]) => count < Math.floor(runs / 2000));
  expect({ played, rare }).toEqual({ played: runs, rare: [] });
});
