import { screen } from '@testing-library/react';
import { confirmModal, defineModal, defineTask, fromModal, promptModal, useModalStack, useModals } from 'modal-machine';
import { createContext, createRef, Fragment, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { createMachine, fromPromise } from 'xstate';
import { answer, back, deferred, describeEachMode, mount, peek, perform, Step, shown, titles } from '../../rig/react';
import { edit, flow, goTo, outline, page, wizard } from '../../rig/wizard';

function Layout({ flow, children }) {
  return (
    <>
      <input aria-label="Shared" />
      <output>{`${flow.position} of ${flow.count}${flow.pending ? ', pending' : ''}`}</output>
      {children}
    </>
  );
}

const progress = () => document.querySelector('output').textContent;
const dialogs = () => [...document.querySelectorAll('[role$=dialog]')];

/** Keeps what is typed in React state, and in an uncontrolled field. */
const form = (title) =>
  function Form(props) {
    const [text, setText] = useState('');
    return (
      <>
        <Step title={title} {...props} />
        <input aria-label={`${title} state`} value={text} onChange={(event) => setText(event.target.value)} required />
        <input aria-label={`${title} field`} />
      </>
    );
  };
const values = (title) => ['state', 'field'].map((kind) => screen.getByLabelText(`${title} ${kind}`).value);

describeEachMode('a flow with a layout', ({ start }) => {
  async function begin(names, config, options) {
    const app = start();
    const [result] = await app.run(wizard(names, { layout: Layout, ...config }), options);
    const fill = async (title) => {
      await app.user.type(screen.getByLabelText(`${title} state`), 'one');
      await app.user.type(screen.getByLabelText(`${title} field`), 'two');
    };
    return { ...app, result, fill };
  }

  test('has one dialog and one layout from its first step to its last', async () => {
    const { result, errors } = await begin('a task inner b', {
      steps: { task: defineTask(() => 1), inner: wizard('x y', { layout: () => 'inner layout' }) },
    });
    const [first, shared] = [dialogs(), screen.getByLabelText('Shared')];
    const seen = [];
    for (const name of 'axyb') {
      expect([titles(), dialogs().length, dialogs()[0] === first[0], shared.isConnected]).toEqual([
        [name],
        1,
        true,
        true,
      ]);
      seen.push(progress());
      await answer(name);
    }
    expect(seen).toEqual(['1 of 3', '2 of 3', '2 of 3', '3 of 3']);
    await result;
    expect([dialogs(), errors]).toEqual([[], []]);
  });

  test('a step that is returned to is as it was left, and is not in the page while away', async () => {
    const { fill } = await begin('a b', { steps: { a: form('a') } });
    await fill('a');
    await answer('a');
    expect(screen.queryByLabelText('a state')).toBe(null);
    await back('b');
    expect(values('a')).toEqual(['one', 'two']);
  });

  test('React comes to rest with many steps away, under a layout whose context keeps changing', async () => {
    const Shared = createContext('');
    function Providing({ children }) {
      const [text, setText] = useState('');
      return (
        <Shared.Provider value={text}>
          <input aria-label="Shared" value={text} onChange={(event) => setText(event.target.value)} />
          {children}
        </Shared.Provider>
      );
    }
    const warn = vi.spyOn(console, 'error');
    const { user } = await begin('a b c d e f g', { layout: Providing });
    for (const name of 'abcdef') await answer(name);
    await user.type(screen.getByLabelText('Shared'), 'text');
    await goTo('a');
    // React 18 alone says this of an effect's update while `act` empties its own queue.
    const warnings = warn.mock.calls.filter(([text]) => !String(text).startsWith('Warning: An update to %s inside'));
    expect([outline(), warnings]).toEqual(['[a] b! c! d! e! f! g!', []]);
  });

  test('a `fresh` step starts anew', async () => {
    const { fill } = await begin('a b', { steps: { b: form('b') }, routes: { b: { fresh: true } } });
    await answer('a');
    await fill('b');
    await back('b');
    await answer('a');
    expect(values('b')).toEqual(['', '']);
  });

  test('the step that an edit started from is as it was left', async () => {
    const Review = form('review');
    const Watcher = page('review ');
    const { fill } = await begin('a review', {
      steps: {
        review: (props) => (
          <>
            <Review {...props} />
            <Watcher {...props} />
          </>
        ),
      },
    });
    await answer('a');
    await fill('review');
    await edit('a');
    await answer('a');
    expect(values('review')).toEqual(['one', 'two']);
  });

  test('the step before a task stays, pending, and a failure returns to the same form', async () => {
    let work = deferred();
    const { fill, result } = await begin('a task', {
      steps: { a: form('a'), task: defineTask(() => work) },
      routes: { task: { onError: 'a' } },
    });
    await fill('a');
    const field = screen.getByLabelText('a field');
    await answer('a', 1);
    expect([progress(), shown('a').pending, shown('a').isOpen]).toEqual(['1 of 1, pending', true, true]);
    await answer('a', 'twice');
    const error = new Error('taken');
    await perform(() => work.reject(error));
    expect(shown('a')).toMatchObject({ pending: false, error, position: 1 });
    expect([field.isConnected, values('a')]).toEqual([true, ['one', 'two']]);

    work = deferred();
    await answer('a', 2);
    expect(shown('a').error).toBe(undefined);
    await perform(() => work.resolve('made'));
    expect(await result).toEqual({ a: 2, task: 'made' });
  });

  test('a flow that starts with a task shows its layout, pending', async () => {
    const work = deferred();
    await begin('task a b', { steps: { task: defineTask(() => work) } });
    const [dialog] = dialogs();
    expect([progress(), titles()]).toEqual(['1 of 2, pending', []]);
    await perform(() => work.resolve());
    expect([progress(), titles(), dialogs()[0] === dialog]).toEqual(['1 of 2', ['a'], true]);
  });

  test('Escape dismisses the flow from a step, but not from a task', async () => {
    const work = deferred();
    const { user, result } = await begin('a task b', { steps: { task: defineTask(() => work) } });
    await answer('a');
    await user.keyboard('{Escape}');
    await perform(() => work.resolve());
    expect(titles()).toEqual(['b']);
    await user.keyboard('{Escape}');
    expect([await result.outcome, await result, dialogs()]).toEqual([
      { status: 'dismissed', reason: 'escape' },
      null,
      [],
    ]);
  });

  test('a discard guard asks above the dialog, which stays as it was', async () => {
    const options = { beforeDismiss: ({ modals }) => modals.confirm('Discard?') };
    const { user, fill, result } = await begin('a b', { steps: { a: form('a') }, options });
    await fill('a');
    await user.keyboard('{Escape}');
    expect(titles()).toEqual(['a', 'Discard?']);
    await user.keyboard('{Escape}');
    expect([titles(), values('a')]).toEqual([['a'], ['one', 'two']]);
    await user.keyboard('{Escape}');
    await user.click(screen.getByRole('button', { name: 'OK' }));
    expect(await result).toBe(null);
  });

  test('what a step opens stacks above, and the stack counts the dialog once', async () => {
    let stack;
    function Opener(props) {
      const modals = useModals();
      stack = useModalStack();
      return <Step title="a" {...props} open={() => modals.open(Step, { title: 'Help' }, { queue: true })} />;
    }
    await begin('a b', { steps: { a: Opener } });
    await perform(() => shown('a').props.open());
    expect([titles(), dialogs().length, stack.map(({ isTop }) => isTop), shown('a').isTop]).toEqual([
      ['a', 'Help'],
      2,
      [false, true],
      false,
    ]);
  });

  test('built-ins are steps like any other', async () => {
    const routes = {
      name: { props: { title: 'Name?', validate: (text) => (text ? undefined : 'Needed') } },
      sure: { props: 'Sure?' },
    };
    const { user, result } = await begin('name sure', { steps: { name: promptModal, sure: confirmModal }, routes });
    await user.click(screen.getByRole('button', { name: 'OK' }));
    await user.type(screen.getByRole('textbox', { name: 'Name?', description: 'Needed' }), 'Ada{Enter}');
    await user.click(await screen.findByRole('button', { name: 'Back' }));
    await user.type(screen.getByRole('textbox', { name: 'Name?' }), 'm{Enter}');
    await screen.findByText('Sure?');
    await user.click(screen.getByRole('button', { name: 'OK' }));
    expect(await result).toEqual({ name: 'Adam', sure: true });
  });

  test('the step before stays while the code of the next one loads', async () => {
    const code = deferred();
    await begin('a b', { steps: { b: defineModal({ id: 'b', load: () => code }) } });
    await answer('a');
    expect([titles(), progress()]).toEqual([['a'], '2 of 2, pending']);
    await perform(() => code.resolve({ default: page('b') }));
    expect([titles(), outline()]).toEqual([['b'], 'a! [b]']);
  });

  test.each([
    ['a step', { steps: { b: Broken } }],
    ['the layout', { layout: ({ flow, children }) => (flow.step === 'b' ? <Broken /> : children) }],
  ])('%s that throws rejects the run, and leaves nothing', async (_, config) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { result, modals } = await begin('a b', config);
    const caught = result.catch((error) => error.message);
    await answer('a');
    expect([await caught, dialogs(), modals.actor.getSnapshot().context.live]).toEqual(['broken', [], []]);
  });

  test('a layout that shows no step for a while does not hang the flow', async () => {
    const { result } = await begin('a b', {
      layout: ({ flow }) => (
        <button type="button" onClick={flow.dismiss}>
          Close
        </button>
      ),
    });
    await perform(() => screen.getByText('Close').click());
    expect(await peek(result)).toBe(null);
  });

  test('it works with no shell', async () => {
    const { result } = await begin('a b', { options: { shell: null } });
    await answer('a');
    await goTo('a');
    expect([dialogs(), titles(), progress()]).toEqual([[], ['a'], '1 of 2']);
    await perform(() => flow().dismiss());
    expect([await result, titles()]).toEqual([null, []]);
  });

  test("run() gives any machine a layout, and can take a flow's away", async () => {
    const ask = (title, rest) => ({ invoke: { src: fromModal(page(title)), onDone: rest.next }, on: rest.on });
    const machine = createMachine({
      initial: 'a',
      states: {
        a: ask('a', { next: 'task' }),
        task: { invoke: { src: fromPromise(async () => 1), onDone: 'b' } },
        b: ask('b', { next: 'done', on: { 'modal.back': 'a' } }),
        done: { type: 'final' },
      },
    });
    const app = start();
    const [result] = await app.run(machine, { layout: Layout });
    const [dialog] = dialogs();
    await answer('a', 1);
    expect([progress(), flow().answers, dialog.isConnected]).toEqual(['2 of 2', { a: 1 }, true]);
    await back('b');
    expect([progress(), flow().direction]).toEqual(['1 of 2', 'back']);
    await perform(() => result.dismiss());

    await app.run(wizard('a', { layout: Layout }), { layout: false });
    expect([titles(), document.querySelector('output')]).toEqual([['a'], null]);
  });

  test("a step's effects end with the flow, those of steps that are away too", async () => {
    let live = 0;
    function Counted(props) {
      useEffect(() => {
        live++;
        return () => void live--;
      }, []);
      return <Step title="a" {...props} />;
    }
    const { result } = await begin('a b', { steps: { a: Counted } });
    await answer('a');
    await answer('b');
    await result;
    expect(live).toBe(0);
  });
});

// In development, StrictMode runs the effects of all that React shows again.
test('an effect that loads a step does not run again on return, and its portals and refs are let go', async () => {
  const ref = createRef();
  function Loaded(props) {
    const [text, setText] = useState('');
    useEffect(() => setText('loaded'), []);
    return (
      <>
        <Step title="a" {...props} />
        <input aria-label="Text" ref={ref} value={text} onChange={(event) => setText(event.target.value)} />
        {createPortal(<p>Afloat</p>, document.body)}
      </>
    );
  }
  const { user, run } = mount({ wrapper: Fragment });
  await run(wizard('a b', { layout: true, steps: { a: Loaded } }));
  await user.type(ref.current, ' and typed');
  await answer('a');
  expect([ref.current, screen.getByText('Afloat').style.display]).toEqual([null, 'none']);
  await back('b');
  expect([ref.current.value, screen.getByText('Afloat').style.display]).toEqual(['loaded and typed', '']);
});

function Broken() {
  throw new Error('broken');
}
