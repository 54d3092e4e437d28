// @vitest-environment happy-dom
import { test } from 'vitest';
import { aim } from './aim';
import { sequences } from './commands';
import { Model } from './expected/model';
import { resultOf, tell } from './outcomes';
import { forAll, runs, same } from './play';

const count = Math.ceil(runs / 4);

/** Every caller has the one outcome, which is also what its promise and `onClosed` were given. */
function checkAgreement(app) {
  for (const { name, kind, handle, outcome, result } of app.calls) {
    const first = app.calls.find((other) => other.handle.id === handle.id);
    same([name, tell(outcome)], [name, tell(first.outcome)]);
    same([name, tell(app.closedWith.get(first.name))], [name, tell(outcome)]);
    same([name, tell(result)], [name, tell(resultOf(kind, outcome))]);
  }
}

/** Whatever is live must be there for a reason: with a provider, nothing waits on an empty screen. */
function checkProgress(app) {
  const { screen, work } = app.look();
  const waiting = app.calls.filter(({ result }) => !result).map(({ name }) => name);
  if (screen.length === 0 && work.length === 0) same({ stuck: waiting }, { stuck: [] });
}

// The design promises no order within one tick, so here the model only chooses targets, and the checks are invariants.
test(`${count} sequences with commands in one tick and meddling callbacks end every await once`, { timeout: 0 }, () =>
  forAll(sequences({ hurried: true }), count, async ({ config, steps, ending }, app, story) => {
    const model = new Model(config);
    async function step(command, pause = 'settle') {
      const action = aim(command, model);
      if (!action) return;
      story.push({ ...action, pause });
      model.perform(action);
      const waiting = app.perform(action);
      if (action.do === 'wait') await waiting;
      if (pause === 'microtask') await null;
      if (pause !== 'settle') return;
      await app.clock.advance(0);
      same(app.faults, []);
      if (model.mounted) checkProgress(app);
    }
    if (config.mounted) await step({ do: 'mount' }, 'none');
    for (const [command, pause] of steps) await step(command, pause);
    await step({ do: ending });
    app.meddles = false;
    await step({ do: 'dismissAll' });
    await step({ do: 'wait', ms: 2000 });
    same(app.leftovers(), []);
    checkAgreement(app);
  }),
);
