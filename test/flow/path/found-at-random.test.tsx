// What the random walks of test/model/flows once found, each in its shortest form.
import { defineTask } from 'modal-machine';
import { describe, expect, test, vi } from 'vitest';
import { answer, back, mount, perform, shown, titles } from '../../rig/react';
import { edit, goTo, outline, wizard } from '../../rig/wizard';

describe.each([undefined, true])('with layout %s', (layout) => {
  /** Runs a flow, and answers the steps in `given`, each with its own name. */
  async function walk(names, given, config) {
    await mount().run(wizard(names, { layout, ...config }));
    for (const name of given.split(' ')) await answer(name, name);
  }

  test('goTo does not lead out of a nested flow whose new answer has opened a step', async () => {
    const next = [{ when: ({ answer }) => answer === 'x', to: 'end' }, { to: 'y' }];
    await walk('inner c', 'x', { steps: { inner: wizard('x y', { routes: { x: { next } } }) } });
    await back('c');
    expect(outline()).toBe('[inner] c!');
    await answer('x', 'other');
    expect([titles(), outline()]).toEqual([['y'], '[inner] c']);
  });

  test('goTo leads out of a nested flow from where it stands, past neither its task nor its wall', async () => {
    const work = vi.fn();
    const inner = wizard('x task y', { steps: { task: defineTask(work) }, routes: { y: { back: false } } });
    await walk('inner c', 'x y', { steps: { inner } });
    await back('c');
    await goTo('c');
    expect([titles(), work.mock.calls.length]).toEqual([['c'], 1]);
  });

  test('goTo does not go ahead into a nested flow that starts with a task', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const work = vi.fn();
    await walk('a inner', 'a', { steps: { inner: wizard('task x', { steps: { task: defineTask(work) } }) } });
    await goTo('a');
    await goTo('inner');
    expect([outline(), work.mock.calls.length]).toEqual(['[a] inner', 1]);
  });

  test('a nested flow that a dismissal starts over offers its latest answers', async () => {
    await walk('a inner', 'a', { steps: { inner: wizard('x y') }, routes: { inner: { onDismiss: 'inner' } } });
    await back('x');
    await answer('a');
    await answer('x', 'typed');
    await perform(() => shown('y').dismiss());
    expect(shown('x').previous).toBe('typed');
  });

  test('Back passes a nested flow whose steps are all skipped by now', async () => {
    let isKnown = false;
    await walk('a inner c', 'a', { steps: { inner: wizard('x', { routes: { x: { skip: () => isKnown } } }) } });
    isKnown = true;
    await answer('x');
    await back('c');
    expect(titles()).toEqual(['a']);
  });

  test('an edit is over once a dismissal has led to its origin', async () => {
    await walk('a b c', 'a b', { routes: { a: { onDismiss: 'c' } } });
    await edit('a');
    await perform(() => shown('a').dismiss());
    await back('c');
    await answer('a');
    expect(titles()).toEqual(['b']);
  });

  test('a nested flow that a failure leads to during an edit is shown, and not passed', async () => {
    const work = vi.fn().mockResolvedValueOnce('done').mockRejectedValue(new Error('No.'));
    const steps = { task: defineTask(work), inner: wizard('x') };
    await walk('a task inner c', 'a x', { steps, routes: { task: { onError: 'inner' } } });
    await edit('a');
    await answer('a');
    expect([titles(), shown('x')?.previous]).toEqual([['x'], 'x']);
  });

  test.each(['x y', 'x task y'])('an edit never ends the flow by passing the nested steps "%s"', async (names) => {
    const steps = names.includes('task') ? { task: defineTask(() => {}) } : {};
    const inner = wizard(names, { steps, output: ({ input }) => input.a });
    const next = [{ when: ({ answer }) => answer === 'other', to: 'end' }, { to: 'c' }];
    await walk('a inner c', 'a x y', {
      steps: { inner },
      routes: { inner: { props: ({ answers }) => answers, next } },
    });
    await edit('a');
    await answer('a', 'other');
    expect([titles(), shown('y').previous]).toEqual([['y'], 'y']);
  });

  test.each(['x', 'x task'])(
    'an edit stops short of the nested steps "%s" if it began at one that is skipped now',
    async (names) => {
      const work = vi.fn();
      const steps = names.includes('task') ? { task: defineTask(work) } : {};
      const inner = wizard(names, { steps, routes: { x: { skip: ({ input }) => input.a === 'other' } } });
      await walk('a b inner', 'a b', { steps: { inner }, routes: { inner: { props: ({ answers }) => answers } } });
      await edit('a');
      await answer('a', 'other');
      expect([titles(), shown('b').previous, work.mock.calls]).toEqual([['b'], 'b', []]);
    },
  );

  test('an edit passes all of a nested flow with a task, if its output cannot lead elsewhere', async () => {
    const work = vi.fn();
    await walk('a inner c', 'a x y', { steps: { inner: wizard('x task y', { steps: { task: defineTask(work) } }) } });
    await edit('a');
    await answer('a');
    expect([titles(), work.mock.calls.length]).toEqual([['c'], 2]);
  });

  test('a failure two flows deep keeps the answers that were given there', async () => {
    const inner = wizard('deep', { steps: { deep: wizard('x y') } });
    await walk('inner c', 'x', { steps: { inner }, routes: { inner: { onError: 'c' } } });
    await perform(() => shown('y').reject(new Error('No.')));
    await back('c');
    await back('y');
    expect(shown('x').previous).toBe('x');
  });

  test('a jump within a nested flow that is being edited does not end the edit', async () => {
    await walk('inner b c', 'x y b', { steps: { inner: wizard('x y') } });
    await edit('inner');
    await answer('x');
    await goTo('x');
    await answer('x');
    await answer('y');
    expect(titles()).toEqual(['c']);
  });

  test('the steps ahead follow what a nested flow would answer to its new input', async () => {
    const inner = wizard('x', { output: ({ input }) => input.a });
    const routes = { inner: { props: ({ answers }) => answers }, c: { skip: ({ answers }) => answers.inner === 'a' } };
    await walk('a inner c d', 'a x', { steps: { inner }, routes });
    await goTo('a');
    await answer('a', 'other');
    expect(outline()).toBe('a! [inner] c! d');
  });

  test('the steps ahead reach the end, though a kept answer leads round a loop', async () => {
    const next = [{ when: ({ answer }) => answer === 'c', to: 'a' }, { to: 'd' }];
    await walk('a b c d', 'a b c', { routes: { c: { next } } });
    await back('a');
    expect(outline()).toBe('a! b! [c] d');
  });
});
