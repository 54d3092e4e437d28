import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { mount, perform, Step, titles } from '../../rig/react';

// The test set-up fails on warnings, which XState gives for built-in actions made while a custom one runs.
test("an app's own XState actions can open and dismiss modals, with no warning", async () => {
  const { modals } = mount();
  const on = {
    open: { actions: () => modals.open(Step, { title: 'A' }, { key: 'k', timeout: 1e6 }) },
    close: { actions: () => modals.dismissAll() },
  };
  const app = createActor(createMachine({ on })).start();
  await perform(() => [app.send({ type: 'open' }), app.send({ type: 'open' })]);
  expect(titles()).toEqual(['A']);
  await perform(() => app.send({ type: 'close' }));
  expect(titles()).toEqual([]);
});
