import { screen } from '@testing-library/react';
import { defineTask, fromModal, persistFlow, promptModal, setupFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { answer, back, cancel, mount, perform, shown, stepNamed } from '../rig/react';
import { mountWatched, press, shadow, until, watch } from './rig';

vi.mock('mermaid', () => {
  throw new Error('Cannot find package');
});

const [A, B, C] = ['A', 'B', 'C'].map(stepNamed);
const abc = setupFlow({ steps: { a: A, b: B, c: C } }).createFlow({ id: 'abc', order: ['a', 'b', 'c'] });

const plain = createMachine({
  id: 'plain',
  initial: 'a',
  states: {
    a: { invoke: { src: fromModal(A), onDone: 'b' } },
    b: { invoke: { src: fromModal(B), onDone: 'c' }, on: { 'modal.back': 'a' } },
    c: { invoke: { src: fromModal(C), onDone: 'end' }, on: { 'modal.back': 'b' } },
    end: { type: 'final' },
  },
});

test('without Mermaid, they say what to install', async () => {
  const { run } = await mountWatched();
  await run(abc);
  await until('.flow .note').toEqual(['To see the chart, install Mermaid: npm install -D mermaid']);
});

test.each([
  ['a flow', abc, {}],
  ['a flow in one dialog', abc, { layout: true }],
  ['a plain machine', plain, {}],
])("%s's path and answers follow Back, and stay after its end", async (_, flow, options) => {
  const { run } = await mountWatched();
  await run(flow, options);
  await answer('A', 'one');
  await answer('B', 2);
  await until('.path, .answers li').toEqual(['a → b → c', 'a "one"', 'b 2']);
  await back('C');
  await until('.path, .answers li').toEqual(['a → b', 'a "one"']);
  await answer('B', 3);
  await answer('C', null);
  await until('.status, .path, .answers li').toEqual(['done', 'a → b → c → end', 'a "one"', 'b 3', 'c null']);
});

test('a flow that was dismissed, or that threw, is said to have ended so', async () => {
  const { run } = await mountWatched();
  await run(abc);
  await cancel('A');
  await until('.status').toEqual(['stopped']);
  await until('.of-flow .detail').toEqual(['dismissed: cancel']);

  const entry = () => {
    throw new Error('Broken');
  };
  const states = { a: { invoke: { src: fromModal(A), onDone: 'b' } }, b: { entry } };
  const [handle] = await run(createMachine({ id: 'broken', initial: 'a', states }));
  handle.catch(() => {});
  await answer('A', 1);
  await until('.tab, .status').toEqual(['broken', 'failed']);
  await until('.of-flow .detail').toEqual(['failed: Error: Broken', 'dismissed: cancel']);
});

test('a nested flow comes to the front while it runs, and the outer one can be chosen', async () => {
  const { run } = await mountWatched();
  const outer = setupFlow({ steps: { inner: abc, last: stepNamed('Last') } });
  await run(outer.createFlow({ id: 'outer', order: ['inner', 'last'] }));
  await answer('A', 1);
  await until('.tab, .path').toEqual(['outer', '↳ inner', 'a → b']);
  await press('outer');
  await until('.path').toEqual(['inner']);
  await answer('B', 2);
  await answer('C', 3);
  await until('.tab, .path, .answers li').toEqual(['outer', 'inner → last', 'inner { a: 1, b: 2, c: 3 }']);
});

test('they find a flow that began before them, with the path that it took before a reload', async () => {
  const persist = persistFlow({ key: 'devtools', storage: sessionStorage });
  const before = mount();
  await before.run(abc, { persist });
  await answer('A', 'one');
  await perform(before.modals.stop);
  await before.unmount();

  const { modals, run } = mount();
  await run(abc, { persist });
  await watch(modals);
  await until('.path, .answers li').toEqual(['a → b', 'a "one"']);
});

test("they follow a flow that the app's own actor runs", async () => {
  const { modals } = await mountWatched();
  const steps = { a: fromModal(A, { modals }), b: fromModal(B, { modals }) };
  const actor = createActor(setupFlow({ steps }).createFlow({ id: 'own', order: ['a', 'b'] }));
  await perform(() => actor.start());
  await answer('A', 1);
  await until('.tab, .path, .answers li').toEqual(['own', 'a → b', 'a 1']);
  await answer('B', 2);
  await until('.status').toEqual(['done']);
});

test('secrets are masked wherever a flow takes them, while it runs and afterwards', async () => {
  const Login = ({ modal }) => (
    <form onSubmit={(event) => event.preventDefault() ?? modal.resolve(Object.fromEntries(new FormData(event.target)))}>
      <input name="user" defaultValue="ada" />
      <input name="word" type="password" aria-label="Word" />
    </form>
  );
  const steps = {
    key: promptModal,
    pin: stepNamed('Pin'),
    login: Login,
    check: defineTask(({ key }) => Promise.reject(new Error(`No such key: ${key}`))),
    sure: stepNamed('Sure'),
  };
  const flow = setupFlow({ steps }).createFlow({
    id: 'signIn',
    order: Object.keys(steps),
    routes: {
      key: { props: { title: 'Key', label: 'Key', type: 'password' } },
      pin: { options: { secret: true } },
      check: { props: ({ answers }) => answers, onError: 'sure' },
      sure: { props: ({ answers }) => ({ title: `Use ${answers.key}?` }) },
    },
  });
  const { run, user } = await mountWatched();
  const [handle] = await run(flow);
  await user.type(screen.getByLabelText('Key', { selector: 'input' }), 'hunter2{Enter}');
  await screen.findByText('Pin');
  await answer('Pin', { digits: 90210, short: 42 });
  await user.type(screen.getByLabelText('Word'), 'sesame');
  await perform(() => screen.getByLabelText('Word').form.requestSubmit());
  await until('.stack q').toEqual(['Use ••••••?']);
  await until('.detail').toContain('Error: No such key: ••••••');
  await perform(() => shown('Use hunter2?').resolve({ hunter2: true }));

  expect(await handle).toMatchObject({ key: 'hunter2', pin: { digits: 90210 }, login: { word: 'sesame' } });
  await until('.status, .answers li').toEqual([
    'done',
    'key ••••••',
    'pin { digits: ••••••, short: •••••• }',
    'login { user: "ada", word: •••••• }',
    'sure { ••••••: true }',
  ]);
  expect(shadow().innerHTML).not.toMatch(/hunter2|90210|sesame/);
});

test("a flow's secret input is masked, and so is a secret answer that is only a number", async () => {
  const steps = { copy: defineTask(async ({ token }) => ({ token })), pin: stepNamed('Pin') };
  const flow = setupFlow({ steps }).createFlow({
    id: 'unlock',
    order: ['copy', 'pin'],
    routes: { copy: { props: ({ input }) => input }, pin: { options: { secret: true } } },
  });
  const { run } = await mountWatched();
  await run(flow, { input: { token: 'tok-en' }, secretInput: ['token'] });
  await answer('Pin', 90210);
  await until('.status, .answers li').toEqual(['done', 'copy { token: •••••• }', 'pin ••••••']);
  expect(shadow().innerHTML).not.toMatch(/tok-en|90210/);
});
