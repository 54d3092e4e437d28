import { screen } from '@testing-library/react';
import { defineTask, setupFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import {
  answer,
  cancel,
  deferred,
  describeEachMode,
  dismissed,
  peek,
  perform,
  SlowShell,
  stepNamed,
  titles,
} from '../rig/react';

// Each is a fault that the random sequences of test/model found, shrunk to its cause.
describeEachMode('faults found at random', ({ start }) => {
  test("dismissAll() ends a save's question with its own reason, and with no warning from XState", async () => {
    const { modals, open } = start();
    let question;
    await open('Form', { onSubmit: (_, { modals }) => (question = modals.confirm('Sure?')) });
    await answer('Form');
    await perform(modals.dismissAll);
    expect(await question.outcome).toEqual(dismissed('api'));
  });

  test('a modal that the user dismisses during its entrance never calls onOpened', async () => {
    const [onOpened, onClosing] = [vi.fn(), vi.fn()];
    await start().open('A', { shell: SlowShell, onOpened, onClosing });
    await cancel('A');
    expect([onOpened.mock.calls, onClosing.mock.calls]).toEqual([[], [[dismissed('cancel')]]]);
  });

  test('dismiss() during an exit leaves the queue alone', async () => {
    const { modals, open } = start();
    await open('Leaving', { shell: SlowShell });
    const [queued] = await open('Queued', { queue: true });
    await perform(modals.dismiss);
    await perform(modals.dismiss);
    expect(await peek(queued)).toBe('pending');
  });

  test("a flow's `queue: false` beats the manager's default", async () => {
    const { open, run } = start({ defaults: { queue: true } });
    const flow = setupFlow({ steps: { only: stepNamed('Urgent') } }).createFlow({
      id: 'urgent',
      initial: 'only',
      routes: { only: { next: 'end' } },
    });
    await open('Busy');
    await run(flow, { queue: false });
    expect(titles()).toEqual(['Busy', 'Urgent']);
  });

  test.each(['resolve', 'reject'])('a validator that comes to %s during the exit is ignored', async (settle) => {
    const { modals, user, errors } = start();
    const verdict = deferred();
    const validate = vi.fn(() => verdict);
    const [name] = await perform(() => modals.prompt({ title: 'Name', validate }, { closeDelay: 60_000 }));
    await user.type(screen.getByRole('textbox'), 'Ada{Enter}');
    await perform(name.dismiss);
    await perform(() => verdict[settle]('Taken'));
    expect(validate).toHaveBeenCalledOnce();
    expect([titles(), screen.queryByText('Taken'), errors]).toEqual([['Name'], null, []]);
  });

  test.each([
    ['a step', stepNamed('Second')],
    ['a task', defineTask(deferred)],
  ])('no queued modal slips in while a flow that is at %s is replaced', async (_, second) => {
    const { open, run } = start({ provider: { shell: null } });
    const flow = setupFlow({ steps: { first: stepNamed('First'), second } }).createFlow({
      id: 'keyed',
      initial: 'first',
      routes: { first: { next: 'second' }, second: { next: 'end' } },
    });
    await run(flow, { key: 'k' });
    await answer('First');
    await open('Queued', { queue: true });
    await run(flow, { key: 'k', onDuplicate: 'replace' });
    expect(titles()).toEqual(['First']);
  });
});
