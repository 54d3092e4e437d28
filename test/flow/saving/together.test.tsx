// Saving beside the other things that a flow can do.
import { screen } from '@testing-library/react';
import { defineTask, persistFlow, promptModal, useFlow } from 'modal-machine';
import { describe, expect, test, vi } from 'vitest';
import { answer, back, cancel, deferred, mount, perform, Step, shown, titles } from '../../rig/react';
import { line, load, SECRET, slowStorage } from './rig';

let control;
const watching = (title) => (props) => {
  control = useFlow();
  return <Step title={title} {...props} />;
};

const SETTINGS = [
  ['a dialog for each step', undefined, () => localStorage],
  ['one dialog', true, () => localStorage],
  ['one dialog and an asynchronous storage', true, slowStorage],
] as const;

describe.each(SETTINGS)('with %s', (_, layout, makeStorage) => {
  const wizard = (steps, routes = {}, rest = {}) => line(steps, routes, { layout, ...rest });
  const start = (flow, options?, runOptions?) => load(flow, { storage: makeStorage(), ...options }, runOptions);

  test('an edit of a nested flow goes on after a reload, and leads back to the review', async () => {
    const address = line({ street: true, city: true }, {}, { id: 'address' });
    const first = await start(wizard({ address, note: true, review: watching('review') }));
    for (const step of ['street', 'city', 'note']) await answer(step, `${step}!`);
    await perform(() => control.edit('address'));
    await answer('street', 'New St');
    const { errors } = await first.reload();
    await answer('city', shown('city').previous);
    expect([titles(), control.answers, errors]).toEqual([
      ['review'],
      { address: { street: 'New St', city: 'city!' }, note: 'note!' },
      [],
    ]);
  });

  test('a jump back keeps the draft that it leaves, and the way ahead stays open', async () => {
    const first = await start(wizard({ a: watching('a'), b: true, c: watching('c') }));
    await answer('a', 1);
    await answer('b', 2);
    await perform(() => shown('c').keepDraft(new Set([3n])));
    await perform(() => control.goTo('a'));
    await first.reload();
    await perform(() => control.goTo('c'));
    expect([shown('c').previous, control.answers]).toEqual([new Set([3n]), { a: 1, b: 2 }]);
  });

  test('a correction made in an edit is kept, though a secret is asked again', async () => {
    const first = await start(wizard({ a: true, pin: true, c: true, review: watching('review') }, { pin: SECRET }));
    for (const step of ['a', 'pin', 'c']) await answer(step, `${step}-old`);
    await perform(() => control.edit('c'));
    await answer('c', 'c-new');
    await first.reload();
    await answer('pin', 'pin-new');
    expect(shown('c').previous).toBe('c-new');
  });

  test('a reload in an edit before a secret step does not pass over that step', async () => {
    const first = await start(wizard({ a: true, pin: true, review: watching('review') }, { pin: SECRET }));
    for (const step of ['a', 'pin']) await answer(step, `${step}-old`);
    await perform(() => control.edit('a'));
    await first.reload();
    await answer('a', 'a-new');
    expect([titles(), shown('pin').previous]).toEqual([['pin'], undefined]);
  });

  test('a flow that waits in the queue loses nothing, though its turn never comes', async () => {
    const storage = makeStorage();
    const flow = wizard({ a: true });
    const first = await load(flow, { storage });
    await perform(() => shown('a').keepDraft('half'));
    await first.unmount();
    const app = mount();
    await app.open('other');
    await app.run(flow, { queue: true, persist: persistFlow({ key: 'k', storage }) });
    expect(titles()).toEqual(['other']);
    await app.unmount();
    await load(flow, { storage }, { queue: true });
    expect(shown('a').previous).toBe('half');
  });

  test('a resumed flow tells onStep of its step, and Escape then removes the record', async () => {
    const [onStep, storage] = [vi.fn(), makeStorage()];
    const first = await start(wizard({ a: true, b: true }), { storage }, { onStep });
    await answer('a', 1);
    onStep.mockClear();
    const { flow } = await first.reload();
    expect(onStep.mock.calls).toEqual([[expect.objectContaining({ step: 'b', position: 2 })]]);
    await cancel('b');
    expect([await flow, (await storage.getItem('k')) ?? null]).toEqual([null, null]);
  });

  test("a nested flow's task that was cut off follows the outer onError", async () => {
    const charge = vi.fn(deferred);
    const pay = line({ sure: true, charge: defineTask(charge) }, {}, { id: 'pay' });
    const routes = { pay: { onError: 'failed' }, failed: { props: ({ error }) => ({ error }) } };
    const first = await start(wizard({ pay, failed: true }, routes));
    await answer('sure', true);
    await (await first.reload()).reload();
    expect([shown('failed').props.error.name, charge.mock.calls.length]).toEqual(['InterruptedError', 1]);
  });

  test('what is typed into a prompt is there after a reload, unless it is a password', async () => {
    const routes = { name: { props: { title: 'Name' } }, word: { props: { title: 'Word', type: 'password' } } };
    const storage = makeStorage();
    const first = await start(wizard({ name: promptModal, word: promptModal }, routes), { storage });
    await first.user.type(await screen.findByRole('textbox'), 'Ad');
    const second = await first.reload();
    await second.user.type(await screen.findByDisplayValue('Ad'), 'a{Enter}');
    await screen.findByText('Word');
    await second.user.type(document.querySelector('[type=password]'), 'hunter2');
    expect(await storage.getItem('k')).toMatch(/^(?!.*hun).*Ada/);
  });

  test.each([
    ['the nested flow', SECRET, {}, {}],
    ['the outer flow', {}, SECRET, {}],
    ['the run', {}, {}, SECRET],
  ])('a step of a nested flow is secret if %s says so', async (_, ofInner, ofOuter, ofRun) => {
    const storage = makeStorage();
    const inner = line({ pin: true, more: true }, {}, { id: 'inner', ...ofInner });
    await start(wizard({ inner, last: true }, {}, ofOuter), { storage }, ofRun);
    await answer('pin', 'hunter2');
    await perform(() => shown('more').keepDraft('hunter3'));
    expect(await storage.getItem('k')).toMatch(/^(?!.*hunter).*"more"/);
  });

  test('a secret that onSubmit refused is not stored, not even in the message', async () => {
    const storage = makeStorage();
    const onSubmit = (pin) => Promise.reject(new Error(`${pin} is wrong`));
    await start(wizard({ a: true, pin: true }, { pin: { options: { secret: true, onSubmit } } }), { storage });
    await answer('a', 'Ada');
    await answer('pin', 'hunter2');
    await back('pin');
    expect(await storage.getItem('k')).toMatch(/^(?!.*hunter).*Ada/);
  });

  test('a secret in the input of a nested flow is given again, and never stored', async () => {
    const storage = makeStorage();
    const inner = line({ x: true, y: true }, { y: { props: ({ input }) => input } }, { id: 'inner' });
    const flow = wizard({ inner }, { inner: { props: ({ input }) => ({ auth: btoa(input.word) }) } });
    const first = await start(flow, { storage }, { input: { word: 'hunter2' }, secretInput: ['word'] });
    await answer('x', 1);
    expect(await storage.getItem('k')).not.toContain(btoa('hunter2'));
    await first.reload();
    expect(shown('y').props).toEqual({ auth: btoa('hunter2') });
  });
});
