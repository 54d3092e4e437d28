// What the manual promises in passing, and no test of a feature holds.
import { screen } from '@testing-library/react';
import { alertModal, chooseModal, confirmModal, defineTask, fromModal, promptModal } from 'modal-machine';
import * as React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { createMachine, fromPromise } from 'xstate';
import { load } from '../flow/saving/rig';
import { answer, back, button, deferred, dismissed, mount, peek, perform, Step, shown, titles } from '../rig/react';
import { flow, page, wizard } from '../rig/wizard';

const asks = (title, onDone, on) => ({ invoke: { src: fromModal(page(title)), onDone }, on });
const done = { type: 'final' };

describe('Modals', () => {
  test("the manager's methods work when destructured, and get() finds only what lives", async () => {
    const { open, get, dismiss } = mount().modals;
    const [handle] = await perform(() => open(Step, { title: 'A' }));
    await perform(() => get(handle.id).update({ title: 'B' }));
    expect(titles()).toEqual(['B']);
    await perform(() => dismiss(handle.id));
    expect([await handle, get(handle.id)]).toEqual([null, undefined]);
  });

  test("a call that joins is heard by its signal, but the first call's content and options stand", async () => {
    const { modals, open, user } = mount();
    const second = new AbortController();
    const [first] = await open('First', { key: 'k', closeOnEscape: false });
    await perform(() =>
      modals.open(() => <h2>Second</h2>, {}, { key: 'k', closeOnEscape: true, signal: second.signal }),
    );
    await user.keyboard('{Escape}');
    expect(titles()).toEqual(['First']);
    await perform(() => second.abort());
    expect(await first.outcome).toEqual(dismissed('abort'));
  });

  test("the control's functions stay the same while its state changes", async () => {
    await mount().open('A', { onSubmit: deferred });
    const functions = () => Object.values(shown('A')).filter((member) => typeof member === 'function');
    const before = functions();
    await answer('A');
    expect([shown('A').pending, functions()]).toEqual([true, before]);
  });
});

describe('Flows', () => {
  test.each([
    ['alert', alertModal],
    ['confirm', confirmModal],
    ['prompt', promptModal],
    ['choose', chooseModal],
  ])('as a step, %s has Back, and shows that the next task is pending and has failed', async (_, ask) => {
    const { run, user } = mount();
    const work = deferred();
    const routes = { ask: { props: { title: 'Ask', choices: { ok: 'OK' } } }, task: { onError: 'ask' } };
    await run(wizard('first ask task', { layout: true, steps: { ask, task: defineTask(() => work) }, routes }));
    await answer('first');
    await button('Back');
    await user.click(await button('OK'));
    await screen.findByText('Working…');
    await perform(() => work.reject(new Error('Busy')));
    expect(screen.getByRole('alert').textContent).toBe('Busy');
  });

  test.each([undefined, true])('a task with `onDismiss` can be left, which aborts it (layout %s)', async (layout) => {
    const { run, user } = mount();
    const work = vi.fn(deferred);
    await run(wizard('a task', { layout, steps: { task: defineTask(work) }, routes: { task: { onDismiss: 'a' } } }));
    await answer('a');
    await user.keyboard('{Escape}');
    await expect.poll(() => work.mock.lastCall[1].signal.aborted).toBe(true);
    expect([titles(), shown('a').pending]).toEqual([['a'], false]);
  });

  test('after a reload, a task is known to have started, and an `onSubmit` is not', async () => {
    const routes = { a: { options: { onSubmit: vi.fn().mockImplementationOnce(deferred) } } };
    const first = await load(wizard('a task', { steps: { task: defineTask(deferred) }, routes }));
    await answer('a');
    const second = await first.reload();
    expect([shown('a').pending, shown('a').error]).toEqual([false, undefined]);
    await answer('a');
    expect((await (await second.reload()).outcome).error.name).toBe('InterruptedError');
  });

  test('a step that is away keeps its effects, but not its layout effects', async () => {
    const running = new Set();
    const during = (name) => () => {
      running.add(name);
      return () => running.delete(name);
    };
    function First({ modal }) {
      React.useEffect(during('effect'), []);
      React.useLayoutEffect(during('layout effect'), []);
      return <Step title="a" modal={modal} />;
    }
    await mount().run(wizard('a b', { layout: true, steps: { a: First } }));
    await answer('a');
    expect([...running]).toEqual(['effect']);
    await back('b');
    expect([...running].sort()).toEqual(['effect', 'layout effect']);
  });
});

describe('XState machines', () => {
  test.each([
    ['restarts a machine that begins with a modal', 'ask', ['ask']],
    ['passes over one that begins with work', 'work', ['first']],
  ])('Back %s', async (_, initial, shownAfter) => {
    const work = { invoke: { src: fromPromise(async () => {}), onDone: 'ask' } };
    const inner = createMachine({
      initial,
      states: { work, ask: asks('ask', 'more'), more: asks('more', 'done'), done },
    });
    await mount().run(wizard('first inner last', { steps: { inner } }));
    for (const step of ['first', 'ask', 'more']) await answer(step, 1);
    await back('last');
    expect(titles()).toEqual(shownAfter);
  });

  test.each([
    ['is ignored', {}, 'pending'],
    ['takes a transition, if there is one', { 'modal.dismissed': 'done' }, 'over'],
  ])('Escape during a promise %s', async (_, on, result) => {
    const { run, user } = mount();
    const work = { invoke: { src: fromPromise(deferred), onDone: 'done' }, on };
    const [handle] = await run(createMachine({ initial: 'work', states: { work, done }, output: 'over' }));
    await user.keyboard('{Escape}');
    await perform(() => {});
    expect(await peek(handle)).toBe(result);
  });

  test('an event goes to the nearest machine that takes it, and Back names its step', async () => {
    const heard = [];
    const hear = (who) => ({ actions: ({ event }) => heard.push([who, event]) });
    const on = { both: hear('inner'), 'modal.back': hear('inner') };
    const inner = createMachine({ initial: 'ask', states: { ask: asks('ask', undefined, on) } });
    await mount().run(createMachine({ invoke: { src: inner }, on: { both: hear('outer'), far: hear('outer') } }));
    for (const type of ['both', 'far']) await perform(() => shown('ask').send({ type }));
    await back('ask');
    expect(heard).toEqual([
      ['inner', { type: 'both' }],
      ['outer', { type: 'far' }],
      ['inner', { type: 'modal.back', step: 'ask' }],
    ]);
  });

  test("in a layout, the steps are listed by their states' names", async () => {
    const states = { one: asks('One', 'two'), two: asks('Two', 'done'), done };
    await mount().run(createMachine({ initial: 'one', states }), { layout: true });
    expect(flow().steps.map(({ title }) => title)).toEqual(['one', 'two']);
  });
});
