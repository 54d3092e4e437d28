// Runs the wizards of the README and the manual as printed, and checks what the text around them says.
import { screen } from '@testing-library/react';
import * as library from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, button, deferred, describeEachMode, peek, perform, titles } from '../rig/react';
import { runSample } from '../rig/samples';
import { wizard } from '../rig/wizard';
import { packagesWith } from './rig';

const steps = runSample('flows.md', 'function Name(', packagesWith());

describeEachMode('as printed', ({ start }) => {
  function reader() {
    const app = start();
    const { modals, user } = app;
    const scope = { ...packagesWith({ modals }), './steps': steps };
    return {
      ...app,
      sample: (page, text, given) => runSample(page, text, scope, { ...library, ...steps, modals, ...given }),
      async press(...names) {
        for (const name of names) await user.click(await button(name));
      },
      type: async (text) => user.type(await screen.findByRole('textbox'), text),
    };
  }
  const typed = () => screen.getByRole('textbox').value;

  test("the README's wizard keeps the name over Back, and shows a failure on the review", async () => {
    const { sample, press, type } = reader();
    const createProject = vi.fn().mockRejectedValueOnce(new Error('Busy')).mockResolvedValue({ url: '/apollo' });
    const [handle] = await perform(sample('../README.md', 'newProject', { createProject }).newProject);
    const dialog = screen.getByRole('dialog');
    await type('Apollo{Enter}');
    await press('Back');
    expect(typed()).toBe('Apollo');
    await press('Next', 'Pro', 'OK');
    await screen.findByText('Busy');
    expect([titles(), screen.getByRole('dialog')]).toEqual([['Create Apollo?'], dialog]);
    await press('OK');
    expect(await handle).toEqual({ url: '/apollo' });
    expect(createProject.mock.lastCall[0]).toMatchObject({ name: 'Apollo', plan: 'pro' });
  });

  test('the smallest wizard gives its answers, or null', async () => {
    const { sample, press, type, user } = reader();
    const { start } = sample('flows.md', 'const smallest');
    const [answered] = await perform(start);
    await type('Apollo{Enter}');
    await press('Back');
    expect(typed()).toBe('Apollo');
    await press('Next', 'Pro');
    expect(await answered).toEqual({ name: 'Apollo', plan: 'pro' });
    const [dismissed] = await perform(start);
    await user.keyboard('{Escape}');
    expect(await dismissed).toBe(null);
  });

  test('the stepper returns to a step that is pressed', async () => {
    const { sample, press, type, run } = reader();
    await run(sample('flows.md', 'withStepper').withStepper);
    await type('Apollo{Enter}');
    await press('Project');
    expect(typed()).toBe('Apollo');
  });

  test('input and answers reach the props, and `output` is the result', async () => {
    const { sample, press, type } = reader();
    const [handle] = await perform(sample('flows.md', 'withData').start);
    await type('Apollo{Enter}');
    await screen.findByText('Add Apollo to Core?');
    await press('OK');
    expect(await handle).toBe('Apollo');
  });

  test('a skipped step is passed both ways, and an abandoned branch leaves no answer', async () => {
    const { sample, press, type, run } = reader();
    const { withBranches } = sample('flows.md', 'withBranches');
    const [known] = await run(withBranches, { input: { vat: 'DE1' } });
    await press('Pro', 'Back', 'Pro', 'OK');
    expect(await known).toEqual({ plan: 'pro', terms: true });
    const [unknown] = await run(withBranches, { input: {} });
    await press('Pro');
    await type('DE1{Enter}');
    await press('Back', 'Back', 'Free');
    expect(await unknown).toEqual({ plan: 'free' });
  });

  test('`onSubmit` refuses an answer, a task cannot be dismissed, and nothing returns across it', async () => {
    const { sample, press, type, run, user } = reader();
    const created = deferred();
    const api = { checkName: async (name) => (name === 'A' ? Promise.reject(new Error('Taken')) : 7) };
    const { withServer } = sample('flows.md', 'withServer', { api: { ...api, create: () => created } });
    const [handle] = await run(withServer);
    await type('A{Enter}');
    await screen.findByText('Taken');
    await type('B{Enter}');
    await screen.findByText('Create AB?');
    await press('OK');
    await user.keyboard('{Escape}');
    expect([titles(), await peek(handle)]).toEqual([['Create AB?'], 'pending']);
    await perform(() => created.resolve({ url: '/ab' }));
    expect([titles(), screen.queryByRole('button', { name: 'Back' })]).toEqual([['Live at /ab'], null]);
    await user.keyboard('{Escape}');
    expect(await handle).toEqual({ name: 'AB', review: true, create: { url: '/ab' } });
  });

  test('an edit leads straight back to the review, and the layout shows the progress', async () => {
    const { sample, press, type, run } = reader();
    const { Review } = sample('flows.md', 'function Review');
    const layout = sample('flows.md', 'WithProgress').WithProgress;
    await run(wizard('name plan review', { layout, steps: { name: steps.Name, plan: steps.Plan, review: Review } }));
    expect(screen.getByRole('progressbar')).toMatchObject({ value: 1, max: 3 });
    await type('Apollo{Enter}');
    await press('Pro', 'Rename');
    await type(' 2{Enter}');
    await expect.poll(titles).toEqual(['Apollo 2, on the pro plan']);
  });

  test('the guard asks only once there is a name, and not about Back', async () => {
    const { sample, press, type, run, user } = reader();
    const { withGuard } = sample('flows.md', 'withGuard');
    const [untouched] = await run(withGuard);
    await user.keyboard('{Escape}');
    expect(await untouched).toBe(null);
    const [handle] = await run(withGuard);
    await type('Apollo{Enter}');
    await press('Back', 'Next');
    await user.keyboard('{Escape}');
    await screen.findByText('Discard this project?');
    await press('OK');
    expect(await handle).toBe(null);
  });

  test('each round of the loop starts empty, also in an outer flow', async () => {
    const { sample, press, type, run } = reader();
    const { invite } = sample('flows.md', 'const invite');
    const [handle] = await run(wizard('invite last', { layout: true, steps: { invite } }));
    await type('ada{Enter}');
    await press('Add another');
    await type('bob{Enter}');
    await press('Done');
    await answer('last', 1);
    expect(await handle).toEqual({ invite: ['ada', 'bob'], last: 1 });
  });

  test('without a layout, a draft returns as `previous`, and a failure reaches `props`', async () => {
    const { sample, press, type, run } = reader();
    const card = sample('flows.md', 'function CardForm').CardForm;
    const pay = library.defineTask(() => Promise.reject(new Error('Declined')));
    const props = vi.fn(() => ({}));
    const routes = { card: { props }, pay: { onError: 'card' } };
    await run(wizard('first card pay', { steps: { card, pay }, routes }));
    await answer('first');
    await type('42');
    await press('Back');
    await answer('first');
    expect(typed()).toBe('42');
    await press('Pay');
    await expect.poll(() => props.mock.lastCall[0].error?.message).toBe('Declined');
  });

  test.each([undefined, true])('the machine goes back, and removes by name (layout %s)', async (layout) => {
    const { sample, press, type, run } = reader();
    const remove = vi.fn(async () => {});
    const [handle] = await run(sample('machines.md', 'const removeProject', { remove }).removeProject, { layout });
    await press('OK');
    await type('Apo');
    await press('Back', 'OK');
    expect(typed()).toBe(layout ? 'Apo' : '');
    await type(layout ? 'llo{Enter}' : 'Apollo{Enter}');
    expect([await handle, remove.mock.calls.length]).toEqual([true, 1]);
  });

  test("the app's own machine asks again after Cancel", async () => {
    const { press, rerender, modals } = reader();
    const fromModal = (content) => library.fromModal(content, { modals });
    const { PublishButton } = runSample('machines.md', 'PublishButton', packagesWith({ fromModal }));
    await rerender(<PublishButton />);
    await press('Publish', 'Cancel', 'Publish', 'OK');
    await screen.findByText('Published');
  });
});
