import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { confirmModal, defineTask, fromModal, promptModal, setupFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { createMachine, fromPromise } from 'xstate';
import { answer, back, button, cancel, deferred, mount, perform, shown, stepNamed, titles } from '../../rig/react';

const steps = (...names) => Object.fromEntries(names.map((name) => [name, stepNamed(name)]));

/** Runs its steps in order. */
function line(id, parts, routes = {}) {
  const names = Object.keys(parts);
  const inOrder = names.map((name, index) => [name, { next: names[index + 1] ?? 'end', ...routes[name] }]);
  return setupFlow({ steps: parts }).createFlow({ id, initial: names[0], routes: Object.fromEntries(inOrder) });
}

const signup = setupFlow({ steps: steps('plan', 'card', 'review') }).createFlow({
  id: 'signup',
  initial: 'plan',
  routes: {
    plan: { next: [{ label: 'paid', when: ({ answer }) => answer === 'pro', to: 'card' }, { to: 'review' }] },
    card: { next: 'review' },
    review: { props: ({ answers, input, position }) => ({ plan: answers.plan, input, position }), next: 'end' },
  },
  output: ({ answers }) => answers,
});

test('it is a real machine, with one state for each step and one edge for each branch', () => {
  expect(Object.keys(signup.states)).toEqual(['plan', 'card', 'review', 'end']);
  const edges = signup.states.plan.transitions.get('xstate.done.actor.plan');
  expect(edges.map(({ guard, target }) => [guard?.type, target[0].key])).toEqual([
    ['paid', 'card'],
    [undefined, 'review'],
  ]);
});

test('answers choose the branch, and reach later props with the input and position', async () => {
  const [flow] = await mount().run(signup, { input: 'spring' });
  await answer('plan', 'pro');
  await answer('card', '4242');
  expect(shown('review')).toMatchObject({ position: 3, props: { plan: 'pro', input: 'spring', position: 3 } });
  await answer('review', true);
  expect(await flow).toEqual({ plan: 'pro', card: '4242', review: true });
});

test('Back follows the path taken with its answers, and an abandoned branch leaves none', async () => {
  const [flow] = await mount().run(signup);
  expect(shown('plan')).toMatchObject({ canGoBack: false, previous: undefined });
  await answer('plan', 'pro');
  await answer('card', '4242');
  await back('review');
  expect(shown('card').previous).toBe('4242');
  await back('card');
  expect(shown('plan').previous).toBe('pro');
  await answer('plan', 'free');
  expect(shown('review').position).toBe(2);
  await back('review');
  expect(shown('plan').previous).toBe('free');
  await answer('plan', 'free');
  await answer('review', true);
  expect(await flow).toEqual({ plan: 'free', review: true });
});

test('going forward again offers the answers that Back undid', async () => {
  await mount().run(signup);
  await answer('plan', 'pro');
  await answer('card', '4242');
  await back('review');
  await back('card');
  await answer('plan', 'pro');
  expect(shown('card').previous).toBe('4242');
});

test('text typed into a prompt survives Back, unanswered', async () => {
  const user = userEvent.setup();
  await mount().run(line('draft', { ...steps('first'), name: promptModal }, { name: { props: 'Name' } }));
  await answer('first');
  await user.type(screen.getByRole('textbox'), 'half a na');
  await user.click(await button('Back'));
  await answer('first');
  expect(screen.getByRole('textbox').value).toBe('half a na');
});

test('Back skips a task, and never runs it', async () => {
  const work = vi.fn(async ({ n }) => n * 2);
  const parts = { ...steps('a'), double: defineTask(work), ...steps('b') };
  const [flow] = await mount().run(line('task', parts, { double: { props: ({ answers }) => ({ n: answers.a }) } }));
  await answer('a', 1);
  expect(shown('b').position).toBe(2);
  await back('b');
  expect([titles(), work.mock.calls.length]).toEqual([['a'], 1]);
  await answer('a', 4);
  await answer('b', 'ok');
  expect(await flow).toEqual({ a: 4, double: 8, b: 'ok' });
});

test('there is no way back into a first task, or from a step that forbids it', async () => {
  await mount().run(line('closed', { load: defineTask(async () => 1), ...steps('a', 'b') }, { b: { back: false } }));
  expect(shown('a').canGoBack).toBe(false);
  await answer('a');
  expect(shown('b').canGoBack).toBe(false);
});

test('a failed task leads to onError with its error, and can be tried again', async () => {
  const declined = new Error('Declined');
  const pay = vi.fn().mockRejectedValueOnce(declined).mockResolvedValue('paid');
  const routes = { pay: { next: 'end', onError: 'retry' }, retry: { props: ({ error }) => ({ error }), next: 'pay' } };
  const [flow] = await mount().run(line('pay', { ...steps('card'), pay: defineTask(pay), ...steps('retry') }, routes));
  await answer('card', '4242');
  expect(shown('retry').props.error).toBe(declined);
  await answer('retry', true);
  expect(await flow).toEqual({ card: '4242', retry: true, pay: 'paid' });
});

test('a failed task with no onError rejects the run', async () => {
  const { modals } = mount();
  const flow = line('fails', { work: defineTask(() => Promise.reject('no')) });
  await expect(modals.run(flow)).rejects.toBe('no');
});

test('ending the flow aborts the signal of its task', async () => {
  const work = vi.fn(deferred);
  const [flow] = await mount().run(line('slow', { work: defineTask(work) }));
  await perform(flow.dismiss);
  expect(work.mock.calls[0][1].signal.aborted).toBe(true);
});

test('onDismiss leads elsewhere, and Back returns to the dismissed step', async () => {
  const routes = { form: { next: 'end', onDismiss: 'why' } };
  const [flow] = await mount().run(line('exit', steps('form', 'why'), routes));
  await cancel('form');
  await back('why');
  await cancel('form');
  await answer('why', 'too long');
  expect(await flow).toEqual({ why: 'too long' });
});

test('a step may loop to itself, and Back walks the rounds', async () => {
  const flow = setupFlow({ steps: steps('item') }).createFlow({
    id: 'list',
    initial: 'item',
    routes: { item: { next: [{ when: ({ answer }) => answer !== '', to: 'item' }, { to: 'end' }] } },
    output: ({ path }) => path.map(({ answer }) => answer),
  });
  const [run] = await mount().run(flow);
  for (const item of ['a', 'b', 'c']) await answer('item', item);
  await back('item');
  await back('item');
  expect(shown('item')).toMatchObject({ position: 2, previous: 'b' });
  await answer('item', 'B');
  expect(shown('item').previous).toBe('c');
  await answer('item', '');
  expect(await run).toEqual(['a', 'B', '']);
});

test.each([
  [undefined, 'a'],
  [true, undefined],
])('with `fresh: %s` a new round is offered %s, and Back still offers its own round', async (fresh, offered) => {
  await mount().run(line('list', steps('item'), { item: { next: 'item', fresh } }));
  await answer('item', 'a');
  expect(shown('item').previous).toBe(offered);
  await answer('item', 'b');
  await back('item');
  expect(shown('item').previous).toBe('b');
});

test("a route's options see the answers", async () => {
  const save = vi.fn();
  const options = ({ answers }) => ({ onSubmit: (value) => save(answers.a, value) });
  await mount().run(line('options', steps('a', 'b'), { b: { options } }));
  await answer('a', 1);
  await answer('b', 2);
  expect(save.mock.calls).toEqual([[1, 2]]);
});

test('provide() swaps a task', async () => {
  const flow = line('swap', { work: defineTask(async () => 'real') });
  const [run] = await mount().run(flow.provide({ actors: { work: fromPromise(async () => 'fake') } }));
  expect(await run).toEqual({ work: 'fake' });
});

test('Back walks into and out of a nested flow, and repeats none of its tasks', async () => {
  const [load, check] = [vi.fn(), vi.fn()];
  const address = line('address', { load: defineTask(load), ...steps('street', 'city'), check: defineTask(check) });
  const [flow] = await mount().run(line('outer', { ...steps('name'), address, ...steps('review') }));
  await answer('name', 'Ada');
  await answer('street', 'High St');
  await answer('city', 'Bath');
  expect(shown('review').position).toBe(4);
  await back('review');
  expect(shown('city')).toMatchObject({ previous: 'Bath', position: 3 });
  await back('city');
  await perform(() => shown('street').keepDraft('Low St'));
  await back('street');
  expect(shown('name').previous).toBe('Ada');
  expect([load.mock.calls.length, check.mock.calls.length]).toEqual([1, 1]);

  await answer('name', 'Ada');
  expect(shown('street').previous).toBe('Low St');
  await answer('street', 'Low St');
  expect(shown('city').previous).toBe('Bath');
  await answer('city', 'York');
  await answer('review', true);
  expect(await flow).toEqual({ name: 'Ada', address: { street: 'Low St', city: 'York' }, review: true });
});

test('Back reaches two levels down, and an inner `back: false` holds against outer flows', async () => {
  const deep = line('deep', steps('x', 'y'), { y: { back: false } });
  await mount().run(line('top', { ...steps('a'), middle: line('middle', { deep }), ...steps('b') }));
  for (const step of ['a', 'x', 'y']) await answer(step, step);
  await back('b');
  expect(shown('y')).toMatchObject({ previous: 'y', canGoBack: false });
});

test('Back returns into a nested flow at the step that was dismissed', async () => {
  await mount().run(
    line('top', { inner: line('inner', steps('x', 'y')), ...steps('why') }, { inner: { onDismiss: 'why' } }),
  );
  await answer('x');
  await cancel('y');
  await back('why');
  expect(titles()).toEqual(['y']);
});

test.each([
  ['starts over one that begins with a modal', fromModal(stepNamed('inner')), 'inner'],
  ['skips one that begins with a task', fromPromise(async () => {}), 'a'],
])('of plain machines, Back %s', async (_, src, landing) => {
  const plain = createMachine({
    initial: 'go',
    states: { go: { invoke: { src, onDone: 'done' } }, done: { type: 'final' } },
  });
  await mount().run(line('top', { ...steps('a'), plain, ...steps('b') }));
  await answer('a');
  if (landing === 'inner') await answer('inner');
  await back('b');
  expect(titles()).toEqual([landing]);
});

test('an answer that no branch takes rejects the run, and says why', async () => {
  const [flow] = await mount().run(line('gap', steps('a'), { a: { next: [{ when: () => false, to: 'end' }] } }));
  const result = flow.catch((error) => error.message);
  await answer('a');
  expect(await result).toContain('no branch of "a" takes its answer');
});

test.each([
  [() => line('f', steps('a'), { a: { next: 'bb' } }), '`next` of "a" is "bb", which is no step. Use one of: a, end.'],
  [() => line('f', steps('a'), { a: { next: [{ to: 'bb' }] } }), '"bb", which is no step'],
  [() => line('f', steps('a'), { a: { next: undefined } }), '`next` of "a" is undefined'],
  [() => line('f', steps('a'), { a: { onError: 'bb' } }), '`onError` of "a"'],
  [() => line('f', steps('a'), { a: { onEror: 'a' } }), 'route "a" has `onEror`'],
  [() => line('f', steps('a'), { a: { options: { timeout: -1 } } }), '`timeout` is -1'],
  [() => line('f', { a: confirmModal }), 'check the route of "a": confirm() needs a title'],
  [() => line('f', { a: undefined }), 'step "a" is undefined'],
  [() => line('f', { a: async () => {} }), 'defineTask'],
  [() => line('f', steps('end')), 'cannot be named "end"'],
  [() => line('f', steps('a.b')), 'cannot be named "a.b"'],
  [() => line('', steps('a')), 'needs an `id`'],
  [() => setupFlow({ steps: steps('a') }).createFlow({ id: 'f', initial: 'b', routes: {} }), '`initial` is "b"'],
  [() => setupFlow({ steps: steps('a') }).createFlow({ id: 'f', initial: 'a', routes: {} }), 'step "a" has no route'],
  [() => setupFlow({}), 'needs `steps`'],
])('a mistake throws at creation, and names the remedy (%#)', (create, message) => {
  expect(create).toThrow(message);
});
