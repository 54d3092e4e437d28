import { screen, within } from '@testing-library/react';
import { defineTask, StepperLayout, setupFlow } from 'modal-machine';
import { expect, test } from 'vitest';
import { answer, deferred, describeEachMode, perform, stepNamed, titles } from '../../rig/react';

const steps = { source: stepNamed('From'), target: stepNamed('To'), review: stepNamed('Check') };
const sync = setupFlow({ steps }).createFlow({
  id: 'sync',
  order: ['source', 'target', 'review'],
  layout: StepperLayout,
  routes: { source: { title: 'Source' }, target: { title: '<b>Target</b>' } },
});

const list = (name = 'Steps') => within(screen.getByRole('list', { name }));
const texts = (elements) => elements.map(({ textContent }) => textContent);
const pressable = () => texts(list().queryAllByRole('button'));

describeEachMode('StepperLayout', ({ start }) => {
  test('lists the steps by title, as text, and marks the current one and those that are done', async () => {
    await start().run(sync);
    await answer('From', 'a');
    expect(texts(list().getAllByRole('listitem'))).toEqual(['Source Completed', '<b>Target</b>', 'review']);
    expect(list().getByRole('listitem', { current: 'step' }).textContent).toBe('<b>Target</b>');
    expect(screen.getByRole('status').textContent).toBe('Step 2 of 3');
  });

  test('a step is a button only where the flow can go to it, behind or ahead', async () => {
    const { run, user } = start();
    await run(sync);
    expect(pressable()).toEqual([]);
    await answer('From', 'a');
    await answer('To', 'b');
    await user.click(list().getByRole('button', { name: 'Source' }));
    expect(titles()).toEqual(['From']);
    expect(pressable()).toEqual(['<b>Target</b>', 'review']);
    await user.click(list().getByRole('button', { name: 'review' }));
    expect(titles()).toEqual(['Check']);
  });

  test("says that work is pending, and takes no press meanwhile, in the provider's words", async () => {
    const work = deferred();
    const flow = setupFlow({ steps: { ...steps, check: defineTask(() => work) } }).createFlow({
      id: 'checked',
      order: ['source', 'target', 'check', 'review'],
      layout: StepperLayout,
    });
    const labels = {
      steps: 'Schritte',
      stepOf: '{count} Schritte, Nr. {position}',
      stepDone: 'fertig',
      pending: 'Moment',
    };
    await start({ provider: { labels } }).run(flow);
    await answer('From', 'a');
    await answer('To', 'b');
    expect(screen.getByRole('status').textContent).toBe('Moment');
    expect(list('Schritte').queryAllByRole('button')).toEqual([]);
    await perform(work.resolve);
    expect(screen.getByRole('status').textContent).toBe('3 Schritte, Nr. 3');
    expect(texts(list('Schritte').getAllByRole('listitem'))).toEqual(['source fertig', 'target fertig', 'review']);
  });
});
