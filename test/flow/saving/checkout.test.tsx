// What a reload must never do to a user: take an answer back, or take the money twice.
import { alertModal, chooseModal, confirmModal, defineTask, persistFlow, setupFlow } from 'modal-machine';
import { useEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { answer, back, button, deferred, mount, perform, shown, stepNamed, titles } from '../../rig/react';
import { line, load, messages, SECRET, slowStorage, stored } from './rig';

test('an address that is corrected after a secret step stays corrected', async () => {
  const first = await load(line({ address: true, card: true, review: true }, { card: SECRET }));
  await answer('address', 'Old St');
  await answer('card', '4242 4242');
  await back('review');
  await back('card');
  await answer('address', 'New St');
  const { flow, errors } = await first.reload();
  expect(shown('card').previous).toBe(undefined);
  await answer('card', '4242 4242');
  await answer('review', true);
  expect([await flow, errors]).toEqual([{ address: 'New St', card: '4242 4242', review: true }, []]);
});

test("two reloads during a charge make one charge, and a repeatable task's date comes back a date", async () => {
  const [quote, charge] = [vi.fn(async () => new Date(7)), vi.fn(deferred)];
  const flow = line(
    { quote: defineTask(quote), charge: defineTask(charge), failed: true },
    { charge: { onError: 'failed' }, failed: { props: ({ answers, error }) => ({ ...answers, error }) } },
  );
  const first = await load(flow, { repeatable: ['quote'] });
  await (await first.reload()).reload();
  expect(shown('failed').props).toMatchObject({ quote: new Date(7), error: { name: 'InterruptedError' } });
  expect([quote.mock.calls.length, charge.mock.calls.length]).toEqual([1, 1]);
});

test('a repeatable task whose result is lost does not lead into the charge again', async () => {
  const charge = vi.fn(deferred);
  const flow = line(
    { quote: defineTask(async () => () => 7), charge: defineTask(charge), failed: true },
    { charge: { onError: 'failed' }, failed: { props: ({ error }) => ({ error }) } },
  );
  const first = await load(flow, { repeatable: ['quote'] });
  await (await first.reload()).reload();
  expect([shown('failed').props.error.name, charge.mock.calls.length]).toEqual(['InterruptedError', 1]);
});

test('a reload at "Thank you" stays there, with the receipt and without the card', async () => {
  const pay = vi.fn(async () => ({ receipt: 'R1' }));
  const checkout = setupFlow({
    steps: {
      method: chooseModal,
      card: stepNamed('card'),
      charge: defineTask(pay),
      failed: confirmModal,
      thanks: alertModal,
    },
  }).createFlow({
    id: 'checkout',
    initial: 'method',
    routes: {
      method: {
        props: { title: 'How will you pay?', choices: { card: 'By card', invoice: 'By invoice' } },
        next: [{ when: ({ answer }) => answer === 'card', to: 'card' }, { to: 'thanks' }],
      },
      card: { ...SECRET, next: 'charge' },
      charge: { props: ({ answers }) => answers.card, next: 'thanks', onError: 'failed' },
      failed: { props: { title: 'The payment was not confirmed' }, next: 'charge' },
      thanks: { props: { title: 'Thank you' }, next: 'end', onDismiss: 'end', back: false },
    },
    output: ({ answers }) => ({ receipt: answers.charge?.receipt, card: answers.card }),
  });
  const first = await load(checkout);
  await first.user.click(await button('By card'));
  await answer('card', '4242 4242');
  const { flow, errors, user } = await (await first.reload()).reload();
  expect([titles(), errors, pay.mock.calls.length]).toEqual([['Thank you'], [], 1]);
  await user.click(await button('OK'));
  expect(await flow).toEqual({ receipt: 'R1', card: undefined });
});

test.each([
  ['an error that holds a Response', () => Object.assign(new Error('Declined'), { response: new Response() }), 'Error'],
  ['a Response', () => new Response(), 'Response'],
])('a task that threw %s does not hold later answers back', async (_, failure, name) => {
  const send = vi.fn().mockRejectedValueOnce(failure()).mockResolvedValue('sent');
  const flow = line(
    { send: defineTask(send), note: true, last: true, failed: true },
    { send: { onError: 'failed' }, last: { next: 'end' }, failed: { props: ({ error }) => ({ error }), next: 'send' } },
  );
  const second = await (await load(flow)).reload();
  expect(shown('failed').props.error.name).toBe(name);
  await answer('failed');
  await answer('note', 'Thanks');
  const third = await second.reload();
  await answer('last', 1);
  expect([await third.flow, third.errors]).toEqual([{ failed: undefined, send: 'sent', note: 'Thanks', last: 1 }, []]);
});

test.each([
  ['a synchronous', () => localStorage],
  ['an asynchronous', slowStorage],
])('in StrictMode, a run from an effect starts its first task once, with %s storage', async (_, makeStorage) => {
  const task = vi.fn(async () => 'ready');
  const flow = line({ task: defineTask(task), a: true });
  const persist = persistFlow({ key: 'k', storage: makeStorage() });
  const app = mount();
  function Page() {
    useEffect(() => {
      const controller = new AbortController();
      app.modals.run(flow, { persist, signal: controller.signal });
      return () => controller.abort();
    }, []);
    return null;
  }
  await app.rerender(<Page />);
  await perform(() => {});
  expect([titles(), task.mock.calls.length, app.errors]).toEqual([['a'], 1, []]);
});

test('a wizard in one dialog resumes inside an edit, and Back gives that edit up', async () => {
  let control;
  const Layout = ({ flow, children }) => {
    control = flow;
    return children;
  };
  const first = await load(line({ a: true, b: true, review: true }, {}, { layout: Layout }));
  await answer('a', 1);
  await answer('b', 2);
  await perform(() => control.edit('a'));
  await perform(() => shown('a').keepDraft(5));
  const second = await first.reload();
  expect([control.step, shown('a').previous]).toEqual(['a', 5]);
  await back('a');
  expect([control.step, control.answers]).toEqual(['review', { a: 1, b: 2 }]);
  await perform(() => control.edit('a'));
  await second.reload();
  await answer('a', 9);
  expect([control.step, control.answers]).toEqual(['review', { a: 9, b: 2 }]);
});

test('after a reload, no jump passes over a missing answer, and one may pass over the later ones', async () => {
  let control;
  const Layout = ({ flow, children }) => {
    control = flow;
    return children;
  };
  const first = await load(line({ a: true, pin: true, c: true, d: true }, { pin: SECRET }, { layout: Layout }));
  for (const step of ['a', 'pin', 'c']) await answer(step, `${step}!`);
  await first.reload();
  await back('pin');
  expect(control.steps.filter(({ canGoTo }) => canGoTo).map(({ name }) => name)).toEqual(['pin']);
  await answer('a', 'a!');
  await answer('pin', 'new');
  await perform(() => control.goTo('d'));
  expect([control.step, control.answers]).toEqual(['d', { a: 'a!', pin: 'new', c: 'c!' }]);
});

test('a reload during a charge whose card is gone asks for the card, and says that the charge ran', async () => {
  const first = await load(line({ card: true, charge: defineTask(deferred) }, { card: SECRET }));
  await answer('card', '4242 4242');
  const { errors } = await (await first.reload()).reload();
  expect([titles(), messages(errors)]).toEqual([['card'], [expect.stringContaining('before it ran charge')]]);
  expect(stored()).not.toContain('4242');
});
