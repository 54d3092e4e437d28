import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { button, deferred, describeEachMode, perform, Step, shown, titles } from '../rig/react';

describeEachMode('the built-ins', ({ start }) => {
  const choices = { save: 'Save', drop: 'Discard' };

  test.each([
    ['alert', 'A', 'OK', undefined],
    ['confirm', 'A', 'OK', true],
    ['confirm', 'A', 'Cancel', false],
    ['confirm', { title: 'A', confirmLabel: 'Delete' }, 'Delete', true],
    ['prompt', 'A', 'OK', ''],
    ['prompt', { title: 'A', defaultValue: 'Ada' }, 'OK', 'Ada'],
    ['prompt', { title: 'A', cancelLabel: 'Later' }, 'Later', null],
    ['choose', { title: 'A', choices }, 'Discard', 'drop'],
    ['choose', { title: 'A', choices }, 'Cancel', null],
    ['choose', 'A', 'OK', 'ok'],
  ])('%s(%j) gives for %s: %j, once it is gone', async (name, props, label, result) => {
    const { modals, user } = start();
    const { [name]: ask } = modals;
    const [seen] = await perform(() => ask(props).then((answer) => [answer, titles()]));
    await user.click(await button(label));
    expect(await seen).toEqual([result, []]);
  });

  test('a prompt shows its validation message until the text changes, and submits on Enter', async () => {
    const { modals, user } = start();
    const [name] = await perform(() =>
      modals.prompt({ title: 'Name', validate: (text) => text.length < 3 && 'Too short' }),
    );
    await user.keyboard('Al{Enter}');
    await screen.findByText('Too short');
    await user.keyboard('ma');
    expect(screen.queryByText('Too short')).toBe(null);
    await user.keyboard('{Enter}');
    expect(await name).toBe('Alma');
  });

  test("a prompt's states can be watched, and a verdict on older text is dropped", async () => {
    const { modals, user } = start();
    const [slow, save] = [deferred(), deferred()];
    const validate = vi.fn().mockResolvedValueOnce('Taken').mockReturnValueOnce(slow);
    const [name] = await perform(() => modals.prompt({ title: 'Name', validate }, { onSubmit: () => save }));
    const states = [];
    name.actor.getSnapshot().children.prompt.subscribe(({ value }) => value === states.at(-1) || states.push(value));
    await user.keyboard('a{Enter}b{Enter}{Enter}c');
    await perform(slow.resolve);
    await user.keyboard('{Enter}');
    await perform(save.resolve);
    expect(await name).toBe('abc');
    expect(states.join(' ')).toBe('editing validating invalid editing validating editing validating submitting');
  });

  test('a validator that throws keeps the prompt open, shows the error and is reported', async () => {
    const { modals, user, errors } = start();
    const offline = new Error('Offline');
    await perform(() => modals.prompt({ title: 'Name', validate: () => Promise.reject(offline) }));
    await user.keyboard('a{Enter}');
    await screen.findByText('Offline');
    expect([titles(), errors]).toEqual([['Name'], [offline]]);
  });

  test('markup in a title stays text', async () => {
    const { modals } = start();
    await perform(() => modals.alert('<img src=x> & <b>'));
    expect(titles()).toEqual(['<img src=x> & <b>']);
  });

  test("the provider's labels translate them, and its views replace them", async () => {
    const { modals, user } = start({ provider: { labels: { cancel: 'Abbrechen' }, views: { alert: Step } } });
    const [sure] = await perform(() => modals.confirm('Sicher?'));
    await user.click(await button('Abbrechen'));
    await perform(() => modals.alert({ title: 'A', message: 'B' }));
    expect([await sure, shown('A').props]).toMatchObject([
      false,
      { message: 'B', labels: { ok: 'OK', cancel: 'Abbrechen' } },
    ]);
  });
});
