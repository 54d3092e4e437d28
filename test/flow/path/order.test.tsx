// The path that `order`, branches and `skip` make, as the flow control shows it.
import { defineModal, defineTask, fromModal, setupFlow } from 'modal-machine';
import { describe, expect, test, vi } from 'vitest';
import { answer, back, cancel, deferred, mount, perform, Step, shown, titles } from '../../rig/react';
import { flow, outline, page, wizard } from '../../rig/wizard';

describe.each([undefined, true])('with layout %s', (layout) => {
  const run = async (names, config, options) => await mount().run(wizard(names, { layout, ...config }), options);

  test('`order` gives the first step and each next one', async () => {
    const [result] = await run('a b c');
    expect([outline(), flow().position, flow().count, flow().canGoBack]).toEqual(['[a] b c', 1, 3, false]);
    await answer('a', 1);
    expect(flow()).toMatchObject({ step: 'b', position: 2, answers: { a: 1 }, direction: 'forward', canGoBack: true });
    await perform(() => flow().back());
    expect(flow()).toMatchObject({ step: 'a', answers: {}, direction: 'back' });
    for (const name of 'abc') await answer(name, name);
    expect([await result, titles()]).toEqual([{ a: 'a', b: 'b', c: 'c' }, []]);
  });

  test('`initial` may branch on the input', async () => {
    const initial = [{ when: ({ input }) => input.known, to: 'b' }, { to: 'a' }];
    await run('a b c', { initial }, { input: { known: true } });
    expect([outline(), flow().canGoBack]).toEqual(['[b] c', false]);
  });

  test('a skipped step is passed in both directions, and has no answer', async () => {
    const [result] = await run('a b c', { routes: { b: { skip: ({ answers }) => answers.a === 'short' } } });
    expect(outline()).toBe('[a] b c');
    await answer('a', 'long');
    await answer('b', 'dropped');
    await back('c');
    await back('b');
    await answer('a', 'short');
    expect([outline(), shown('c').position]).toEqual(['a! [c]', 2]);
    await back('c');
    expect(outline()).toBe('[a] c!');
    await answer('a', 'short');
    await answer('c', 3);
    expect(await result).toEqual({ a: 'short', c: 3 });
  });

  test('a skipped task never starts, and a flow whose every step is skipped ends', async () => {
    const work = vi.fn();
    const routes = { task: { skip: () => true }, a: { skip: () => true } };
    const [result] = await run('task a', { steps: { task: defineTask(work) }, routes });
    expect([await result, work.mock.calls]).toEqual([{}, []]);
  });

  test('a branch that cannot be known yet counts as its longest way without a loop', async () => {
    const next = [
      { when: ({ answer }) => answer === 'short', to: 'd' },
      { when: ({ answer }) => answer === 'again', to: 'a' },
      { to: 'b' },
    ];
    await run('a b c d', { routes: { a: { next } } });
    expect(outline()).toBe('[a] b c d');
    await answer('a', 'short');
    expect([outline(), flow().count]).toEqual(['a! [d]', 2]);
  });

  test('a branch on an answer that is given is known ahead', async () => {
    const next = [{ when: ({ answers }) => answers.a === 'short', to: 'd' }, { to: 'c' }];
    await run('a b c d', { routes: { b: { next } } });
    await answer('a', 'short');
    expect(outline()).toBe('a! [b] d');
  });

  test('titles are text or functions, and default to the name', async () => {
    const routes = { a: { title: 'Account' }, c: { title: ({ answers }) => `Review ${answers.a.name}` } };
    await run('a b c', { routes });
    expect(flow().steps.map(({ title }) => title)).toEqual(['Account', 'b', 'c']);
    await answer('a', { name: 'Ada' });
    expect(flow().steps.map(({ title }) => title)).toEqual(['Account', 'b', 'Review Ada']);
  });

  test('tasks are not counted, and a nested flow counts as one', async () => {
    await run('a task inner z', { steps: { task: defineTask(() => 1), inner: wizard('x y') } });
    await answer('a');
    await answer('x');
    expect([titles(), outline(), flow().position]).toEqual([['y'], 'a! [inner] z', 2]);
  });

  test('`onStep` hears every step that shows a modal, the first too', async () => {
    const heard = [];
    const onStep = ({ step, position, direction }) => heard.push(`${step} ${position} ${direction}`);
    await run('load a task b', { steps: { load: defineTask(() => 1), task: defineTask(() => 1) } }, { onStep });
    await answer('a');
    await back('b');
    expect(heard).toEqual(['a 1 forward', 'b 2 forward', 'a 1 back']);
  });

  test('a return through `onError` is no new step, however often', async () => {
    const task = defineTask((value) => (value === 'good' ? value : Promise.reject(new Error('no'))));
    const routes = { task: { props: ({ answers }) => answers.a, onError: 'a' } };
    await run('a task b', { steps: { task }, routes });
    for (const value of ['bad', 'worse', 'worst']) {
      await answer('a', value);
      expect(shown('a')).toMatchObject({ position: 1, canGoBack: false, previous: value });
    }
    await answer('a', 'good');
    expect([shown('b').position, outline()]).toEqual([2, 'a! [b]']);
    await back('b');
    expect(shown('a')).toMatchObject({ previous: 'good', canGoBack: false });
  });

  test('a task with `back: false` allows no Back over it', async () => {
    const steps = { charge: defineTask(() => 1), email: defineTask(() => 1) };
    await run('card charge email thanks', { steps, routes: { email: { back: false } } });
    await answer('card');
    expect([shown('thanks').canGoBack, outline()]).toEqual([false, 'card [thanks]']);
  });

  test('Back works between two steps of one keyed definition', async () => {
    const keyed = defineModal({ id: 'keyed', component: Step, options: { key: 'one' } });
    const routes = { a: { props: { title: 'a' } }, b: { props: { title: 'b' } } };
    await run('a b', { steps: { a: keyed, b: keyed }, routes });
    await answer('a', 1);
    await back('b');
    expect([titles(), shown('a').previous]).toEqual([['a'], 1]);
  });

  test("the flow's guard gets the answers, and is not asked about moves", async () => {
    const beforeDismiss = vi.fn(() => false);
    await run('a b c', { options: { beforeDismiss } });
    await answer('a', 1);
    await answer('b', 2);
    await back('c');
    await perform(() => flow().goTo('a'));
    await answer('a', 3);
    expect(beforeDismiss).not.toHaveBeenCalled();
    await perform(() => flow().dismiss());
    expect(beforeDismiss.mock.calls).toEqual([[expect.objectContaining({ reason: 'cancel', answers: { a: 3 } })]]);
    expect(titles()).toEqual(['b']);
  });

  test("the run's options beat the flow's, and a step's own beat both", async () => {
    const asked = [];
    const guard = (name) => ({ beforeDismiss: () => asked.push(name) && false });
    await run('a b', { options: guard('flow'), routes: { b: { options: guard('step') } } }, { options: guard('run') });
    await cancel('a');
    await answer('a');
    await cancel('b');
    expect(asked).toEqual(['run', 'step']);
  });

  test('`pending` is true while a step submits', async () => {
    const saving = deferred();
    await run('a b', { steps: { a: fromModal(page('a'), { onSubmit: () => saving }) } });
    await answer('a');
    expect(flow().pending).toBe(true);
    await perform(() => saving.resolve());
    expect(flow()).toMatchObject({ step: 'b', pending: false });
  });
});

describe('mistakes', () => {
  test.each([
    ['when', { a: { next: [{ when: async () => false, to: 'b' }, { to: 'end' }] } }],
    ['skip', { b: { skip: async () => false } }],
  ])('an async `%s` rejects the run, and names the remedy', async (_, routes) => {
    const [result] = await mount().run(wizard('a b', { routes }));
    const caught = result.catch((error) => error);
    await answer('a');
    expect((await caught).message).toMatch(/is async. Do that work in a task/);
  });

  test('a forgotten `input` is named', async () => {
    const { modals } = mount();
    const machine = wizard('a', { routes: { a: { props: ({ input }) => ({ id: input.id }) } } });
    const [caught] = await perform(() => modals.run(machine).catch((error) => error));
    expect((await caught).message).toMatch(/`props` of "a" reads `input`, but none was given/);
  });

  test('a stray key of createFlow() or run() is warned of, and the flow runs', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await mount().run(wizard('a', { lay: true }), { beforeDismiss: () => false });
    expect(warn.mock.calls.map(([text]) => text)).toEqual([
      expect.stringContaining('`lay` is ignored'),
      expect.stringContaining('{ options: { beforeDismiss } }'),
    ]);
    expect(titles()).toEqual(['a']);
  });

  test.each([
    [{ order: ['a', 'x'] }, /an item of `order` is "x", which is no step/],
    [{ order: ['a', 'a'] }, /has "a" twice/],
    [{ order: ['a'] }, /"b" has no route. Add it to `order`/],
    [{ order: ['a', 'b'], layout: 'wide' }, /layout/],
    [{ order: ['a', 'b'], routes: { a: { skip: true } } }, /`skip` of "a" is .*Pass a function/],
  ])('createFlow(%j) throws', (config, message) => {
    const { createFlow } = setupFlow({ steps: { a: page('a'), b: page('b') } });
    expect(() => createFlow({ id: 'wizard', ...config })).toThrow(message);
  });
});
