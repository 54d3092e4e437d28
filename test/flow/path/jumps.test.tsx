import { defineTask } from 'modal-machine';
import { describe, expect, test, vi } from 'vitest';
import { answer, back, mount, perform, shown, titles } from '../../rig/react';
import { edit, flow, goTo, outline, wizard } from '../../rig/wizard';

const silence = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

describe.each([undefined, true])('with layout %s', (layout) => {
  /** Runs a flow, and answers the steps in `given`, each with its own name. */
  async function walk(names, given, config) {
    const [result] = await mount().run(wizard(names, { layout, ...config }));
    for (const name of given.split(' ')) await answer(name, name);
    return [result];
  }

  test('goTo returns to an earlier step, and ahead again over the kept answers', async () => {
    const [result] = await walk('a b c d', 'a b c');
    await goTo('a');
    expect([outline(), shown('a').previous, flow().answers, flow().direction]).toEqual([
      '[a] b! c! d!',
      'a',
      {},
      'back',
    ]);
    await goTo('d');
    expect([outline(), flow().direction]).toEqual(['a! b! c! [d]', 'forward']);
    await answer('d', 'd');
    expect(await result).toEqual({ a: 'a', b: 'b', c: 'c', d: 'd' });
  });

  test('goTo goes ahead over no task, and no draft', async () => {
    const warn = silence();
    const work = vi.fn();
    await walk('a task b c', 'a', { steps: { task: defineTask(work) } });
    await perform(() => shown('b').keepDraft('half'));
    await goTo('a');
    await goTo('b');
    expect([outline(), work.mock.calls.length]).toEqual(['[a] b c', 1]);
    await answer('a');
    await goTo('c');
    expect([outline(), shown('b').previous]).toEqual(['a! [b] c', 'half']);
    expect(warn.mock.calls.map(([text]) => text)).toEqual(
      ['b', 'c'].map((to) => expect.stringContaining(`goTo("${to}") is not allowed`)),
    );
  });

  test('no move crosses `back: false`', async () => {
    const warn = silence();
    await walk('a b c', 'a b', { routes: { b: { back: false } } });
    await goTo('a');
    await edit('a');
    expect([outline(), warn.mock.calls.length]).toEqual(['a b! [c]', 2]);
  });

  test('an unknown name throws, and lists the steps', async () => {
    await walk('a b', 'a');
    expect(() => flow().goTo('x')).toThrow(/names no step of flow "wizard". Use one of: a, b/);
    expect(() => flow().edit('x')).toThrow(/names no step/);
  });

  test("an edit's answer leads back through the kept answers", async () => {
    const [result] = await walk('a b c review', 'a b c');
    await edit('a');
    await answer('a', 'new');
    expect([titles(), flow().answers]).toEqual([['review'], { a: 'new', b: 'b', c: 'c' }]);
    await answer('review', 'ok');
    expect(await result).toEqual({ a: 'new', b: 'b', c: 'c', review: 'ok' });
  });

  test('an edit asks the steps that have no answer or are `fresh`, and runs the tasks again', async () => {
    const work = vi.fn();
    const routes = { extra: { skip: ({ answers }) => answers.a === 'a' }, c: { fresh: true } };
    await walk('a extra b task c d review', 'a b c d', { steps: { task: defineTask(work) }, routes });
    await edit('a');
    await answer('a', 'new');
    await answer('extra', 'extra');
    expect([titles(), work.mock.calls.length]).toEqual([['c'], 2]);
    await answer('c', 'again');
    expect(flow()).toMatchObject({ step: 'review', answers: { extra: 'extra', b: 'b', c: 'again', d: 'd' } });
  });

  test('Back from an edit returns with nothing changed, even from the first step', async () => {
    await walk('a b review', 'a b');
    await edit('a');
    expect(shown('a').canGoBack).toBe(true);
    await back('a');
    expect([outline(), flow().answers]).toEqual(['a! b! [review]', { a: 'a', b: 'b' }]);
  });

  test('an edit that takes another branch starts no task unasked', async () => {
    const work = vi.fn();
    const next = [{ when: ({ answers }) => answers.a === 'a', to: 'review' }, { to: 'task' }];
    await walk('a b review task', 'a b', { steps: { task: defineTask(work) }, routes: { b: { next } } });
    await edit('a');
    await answer('a', 'new');
    expect([titles(), work.mock.calls]).toEqual([['b'], []]);
  });

  test('a nested flow is edited from its first step, and passed whole', async () => {
    await walk('a inner review', 'a x y', { steps: { inner: wizard('x y') } });
    await edit('a');
    await answer('a', 'new');
    expect(flow()).toMatchObject({ step: 'review', answers: { inner: { x: 'x', y: 'y' } } });
    await edit('inner');
    await answer('x', 'new');
    await answer('y', 'y');
    expect(flow()).toMatchObject({ step: 'review', answers: { inner: { x: 'new', y: 'y' } } });
  });

  test("a step's own guard is asked about a jump, as about Back", async () => {
    const beforeDismiss = vi.fn().mockReturnValueOnce(false).mockReturnValue(true);
    await walk('a b c', 'a b', { routes: { c: { options: { beforeDismiss } } } });
    await goTo('a');
    expect(titles()).toEqual(['c']);
    await goTo('a');
    expect([titles(), beforeDismiss.mock.calls.map(([{ reason }]) => reason)]).toEqual([['a'], ['back', 'back']]);
  });
});
