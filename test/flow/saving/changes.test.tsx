// A deploy comes between the record and the run.
import { defineTask, persistFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import { answer, back, cancel, deferred, perform, shown, titles } from '../../rig/react';
import { line, load, messages, SECRET, stored } from './rig';

test('a step that was answered under another name is asked, and the later answers are offered', async () => {
  const first = await load(line({ a: true, name: true, c: true, d: true }));
  for (const step of ['a', 'name', 'c']) await answer(step, `${step}!`);
  const { flow } = await first.reload(line({ a: true, fullName: true, c: true, d: true }));
  await answer('fullName', 'Ada');
  await answer('c', shown('c').previous);
  await answer('d', 'd!');
  expect(await flow).toEqual({ a: 'a!', fullName: 'Ada', c: 'c!', d: 'd!' });
});

test.each([
  ['at its start', { added: true, street: true }],
  ['at its end', { street: true, added: true }],
])('a step that a finished nested flow has gained %s is asked', async (_, steps) => {
  const outer = (inner) => line({ inner: line(inner, {}, { id: 'inner' }), last: true });
  const first = await load(outer({ street: true }));
  await answer('street', 'High St');
  await first.reload(outer(steps));
  expect(titles()).toEqual(['added']);
});

test('a task that ran under another name does not run again by itself', async () => {
  const pay = vi.fn(deferred);
  const first = await load(line({ a: true, pay: defineTask(pay) }));
  await answer('a', 1);
  await first.reload(line({ a: true, charge: defineTask(pay) }));
  expect([shown('a').previous, pay.mock.calls.length]).toEqual([1, 1]);
});

test('a renamed step behind `back: false` is not asked', async () => {
  const routes = { thanks: { back: false } };
  const first = await load(line({ old: true, thanks: true }, routes));
  await answer('old', 1);
  await first.reload(line({ renamed: true, thanks: true }, routes));
  expect(titles()).toEqual(['thanks']);
});

const three = () => line({ a: true, b: true, c: true });

function refuse() {
  throw new Error('No such field');
}

test('a record that migrate throws on is left as it is, and resumes once that is mended', async () => {
  const first = await load(three());
  await answer('a', 1);
  const record = stored();
  const second = await first.reload(three(), { version: 2, migrate: refuse });
  expect([titles(), messages(second.errors)]).toEqual([['a'], [expect.stringContaining('No such field')]]);
  await cancel('a');
  expect([stored(), localStorage.length]).toEqual([record, 1]);
  await second.reload(three(), { version: 2, migrate: (saved) => saved });
  expect(titles()).toEqual(['b']);
});

test('work done meanwhile is saved beside it, and both go when the flow ends', async () => {
  const first = await load(three());
  await answer('a', 1);
  const second = await first.reload(three(), { version: 2, migrate: refuse });
  await answer('a', 10);
  await answer('b', 20);
  const { flow } = await second.reload();
  await answer('c', 30);
  expect([await flow, localStorage.length]).toEqual([{ a: 10, b: 20, c: 30 }, 0]);
});

const survey = () => line({ q1: true, q2: true }, {}, { id: 'survey' });

test('another flow under the same key is reported, and each keeps its own work', async () => {
  const first = await load(three());
  await answer('a', 1);
  const second = await first.reload(survey());
  expect(messages(second.errors)).toEqual([expect.stringContaining('of the flow "line"')]);
  await answer('q1', 'yes');
  const third = await second.reload(three());
  expect(titles()).toEqual(['b']);
  const { flow } = await third.reload(survey());
  await answer('q2', 'no');
  expect([await flow, localStorage.length, JSON.parse(stored()).flow]).toEqual([{ q1: 'yes', q2: 'no' }, 1, 'line']);
});

test("and while both are running, it does not get the first one's output", async () => {
  const { flow, run, errors } = await load(three());
  const [other] = await run(survey(), { persist: persistFlow({ key: 'k', storage: localStorage }) });
  expect(messages(errors)).toEqual([expect.stringContaining('same key')]);
  for (const step of ['q1', 'q2', 'a', 'b', 'c']) await answer(step, 1);
  expect([await flow, await other]).toEqual([
    { a: 1, b: 1, c: 1 },
    { q1: 1, q2: 1 },
  ]);
});

test("a later release's record is left as it is", async () => {
  localStorage.setItem('k', '{"format":3}');
  const { flow } = await load(three());
  for (const step of ['a', 'b', 'c']) await answer(step, 1);
  await flow;
  expect([stored(), localStorage.length]).toEqual(['{"format":3}', 1]);
});

test('migrate is given the shape of format 1, with drafts as answers and no edit', async () => {
  let control;
  const layout = ({ flow, children }) => {
    control = flow;
    return children;
  };
  const flow = line({ a: true, b: true, pin: true, d: true }, { pin: SECRET }, { layout });
  const first = await load(flow);
  for (const step of ['a', 'b', 'pin']) await answer(step, `${step}!`);
  await perform(() => shown('d').keepDraft('half'));
  await perform(() => control.edit('b'));

  const shout = (visit) => ({ ...visit, answer: visit.answer.toUpperCase() });
  const migrate = vi.fn(({ value, context, children }) => ({
    value,
    children,
    context: { ...context, path: context.path.map(shout), undone: context.undone.map(shout) },
  }));
  const { errors } = await first.reload(flow, { version: 2, migrate });
  expect(migrate.mock.calls[0][0]).toEqual({
    value: 'b',
    context: {
      offset: 0,
      path: [{ step: 'a', modals: 1, answer: 'a!' }],
      undone: [
        { step: 'b', modals: 1, answer: 'b!' },
        { step: 'd', modals: 1, answer: 'half' },
      ],
      returnedTo: 'b',
    },
    children: { b: {} },
  });
  expect([shown('b').previous, control.direction, errors]).toEqual(['B!', 'back', []]);
  expect(control.steps.filter(({ canGoTo }) => canGoTo).map(({ name }) => name)).toEqual(['a']);
  await back('b');
  expect(shown('a').previous).toBe('A!');
});
