import { screen } from '@testing-library/react';
import * as library from 'modal-machine';
import * as React from 'react';
import * as jsx from 'react/jsx-runtime';
import { describe, expect, test } from 'vitest';
import { answer, button, describeEachMode, dismissed, perform, Step, stepNamed, titles } from '../../rig/react';
import { runSample } from '../../rig/samples';

const packagesWith = (modals) => ({ 'modal-machine': { ...library, modals }, react: React, 'react/jsx-runtime': jsx });

const signal = (digest, more) => Object.assign(new Error(digest.split(';')[0]), { digest, ...more });

describeEachMode('forms', ({ start }) => {
  test("the manual's CardForm keeps its text when onSubmit throws", async () => {
    const { modals, user } = start();
    const { CardForm } = runSample('flows.md', 'function CardForm({', packagesWith(modals));
    const onSubmit = (card) => card.length < 4 && Promise.reject(new Error('Too short'));
    const [handle] = await perform(() => modals.open(CardForm, {}, { onSubmit }));
    await user.type(screen.getByRole('textbox'), '424{Enter}');
    await screen.findByText('Too short');
    expect(screen.getByRole('textbox').value).toBe('424');
    await user.type(screen.getByRole('textbox'), '2{Enter}');
    expect(await handle).toBe('4242');
  });

  // The suite `next` throws the real ones.
  test.each([
    ['a redirect that is under way dismisses', signal('NEXT_REDIRECT;push;/a;307;', { handled: true }), false],
    ['a redirect that Next has yet to hear of rejects', signal('NEXT_REDIRECT;push;/a;307;'), true],
    ['notFound() rejects', signal('NEXT_HTTP_ERROR_FALLBACK;404'), true],
  ])('from onSubmit, %s', async (_, error, rejects) => {
    const { open, errors } = start();
    const [{ outcome }] = await open('A', { onSubmit: () => Promise.reject(error) });
    await answer('A', 1);
    expect([await outcome, errors]).toEqual([rejects ? { status: 'failed', error } : dismissed('api'), []]);
    await expect.poll(titles).toEqual([]);
  });

  const redirect = () => Promise.reject(signal('NEXT_REDIRECT;push;/a;307;', { handled: true }));

  test.each([
    ['beforeDismiss', (modals) => modals.confirm('A', { beforeDismiss: redirect }), 'Cancel'],
    ['validate', (modals) => modals.prompt({ title: 'A', validate: redirect }), 'OK'],
  ])('a redirect from %s dismisses, and is not reported', async (_, ask, label) => {
    const { modals, user, errors } = start();
    const [{ outcome }] = await perform(() => ask(modals));
    await user.click(await button(label));
    await expect.poll(titles).toEqual([]);
    expect([await outcome, errors]).toEqual([dismissed('api'), []]);
  });

  describe.each([false, true])('in a flow (layout: %s)', (layout) => {
    test.each([
      ['a task', library.defineTask(redirect), undefined],
      ["a step's onSubmit", library.defineTask(() => {}), redirect],
    ])('a redirect from %s ends the run, and follows neither onError nor onDismiss', async (_, save, onSubmit) => {
      const { run, errors } = start();
      const steps = { ask: stepNamed('A'), save, sorry: stepNamed('Sorry') };
      const flow = library.setupFlow({ steps }).createFlow({
        id: 'saving',
        order: ['ask', 'save', 'sorry'],
        layout,
        routes: { ask: { options: { onSubmit }, onDismiss: 'sorry' }, save: { onError: 'sorry' } },
      });
      const heard = [];
      const [{ outcome }] = await run(flow, { onStep: ({ step }) => heard.push(step) });
      await answer('A', 1);
      await expect.poll(titles).toEqual([]);
      expect([await outcome, errors, heard]).toEqual([dismissed('api'), [], ['ask']]);
    });
  });

  test("a server action's own error, which also has a digest, keeps the modal open", async () => {
    const { open } = start();
    await open('A', { onSubmit: () => Promise.reject(signal('2381234')) });
    await answer('A', 1);
    expect(titles()).toEqual(['A']);
  });
});

// React 18 has no actions.
describe.runIf(React.useActionState)('React 19', () => {
  describeEachMode('actions', ({ start }) => {
    test('a controller that is awaited in a form action is open meanwhile', async () => {
      function Owner() {
        const { open, isOpen } = library.useModalController(Step, { title: 'A' });
        return (
          <form action={async () => void (await open())}>
            <button type="submit">{isOpen ? 'Asking' : 'Ask'}</button>
          </form>
        );
      }
      const { user } = start({ children: <Owner /> });
      await user.click(await button('Ask'));
      await screen.findByText('Asking');
      await answer('A', 1);
      await button('Ask');
    });

    test("the manual's way to ask before an action lets content use useActionState, and Cancel keeps the form", async () => {
      function Reason({ modal }) {
        const check = async (_, data) => (data.get('why') ? modal.resolve(data.get('why')) : 'Give a reason');
        const [problem, action, isPending] = React.useActionState(check, undefined);
        return (
          <form action={action}>
            <input name="why" aria-label="Why" />
            <p>{problem}</p>
            <button type="submit" disabled={isPending}>
              Save
            </button>
          </form>
        );
      }
      const { modals, user, rerender } = start();
      const { RefundForm } = runSample('recipes.md', 'RefundForm', packagesWith(modals), { Reason });
      await rerender(<RefundForm refund={async (_, data) => `${data.get('amount')} back: ${data.get('reason')}`} />);
      await user.type(screen.getByLabelText('Amount'), '12{Enter}');
      await button('Save');
      await perform(modals.dismiss);
      await user.click(await button('Refund'));

      await user.click(await button('Save'));
      await screen.findByText('Give a reason');
      await user.type(screen.getByLabelText('Why'), 'broken');
      await user.click(await button('Save'));
      await screen.findByText('12 back: broken');
    });
  });
});
