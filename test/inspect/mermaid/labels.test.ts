// @vitest-environment jsdom
import { toMermaid } from 'modal-machine/inspect';
import { expect, test } from 'vitest';
import { and, assign, createMachine, fromPromise, not, or, stateIn } from 'xstate';
import { parsed } from './parser';

const chartOf = (a, options) => parsed(toMermaid(createMachine({ initial: 'a', states: { a, b: {} } }), options));

/** The lines on the arrow from `a` to `b`. */
async function labelsOf(a, options) {
  const { arrows } = await chartOf(a, options);
  const arrow = arrows.find((text) => text.startsWith('a > b: '));
  return arrow.slice('a > b: '.length).split('<br>');
}

const isAdult = () => true;

test.each([
  ['isReady', 'isReady'],
  [{ type: 'atLeast', params: { items: 3 } }, 'atLeast(items = 3)'],
  [{ type: 'hasRole', params: 'admin' }, 'hasRole(admin)'],
  [{ type: 'isAllowed', params: () => true }, 'isAllowed'],
  [not('isEmpty'), 'not isEmpty'],
  [and(['paid', or(['member', not('late')])]), 'paid and (member or not late)'],
  [not(and(['x', 'y'])), 'not (x and y)'],
  [stateIn('b'), 'in b'],
  [isAdult, 'isAdult'],
])('guard %# is written as it reads', async (guard, text) => {
  expect(await labelsOf({ on: { go: { guard, target: 'b' } } })).toEqual([`go [${text}]`]);
});

test('a guard with no name is a condition, and what follows it is the else', async () => {
  const go = [{ guard: () => true, target: 'b' }, { target: 'b' }];
  expect(await labelsOf({ on: { go } })).toEqual(['go [condition]', 'go [else]']);
});

test("XState's own events are put in words", async () => {
  const invoke = { src: fromPromise(async () => {}), onDone: 'b', onError: 'b' };
  expect(await labelsOf({ invoke, after: { 500: 'b', patience: 'b' }, always: { guard: 'x', target: 'b' } })).toEqual([
    ...['done', 'error', 'after 500 ms', 'after patience', 'always [x]'],
  ]);
});

test('of several invokes, the one that is meant is named', async () => {
  const invoke = [
    { src: 'load', onDone: 'b' },
    { src: 'ask', onError: 'b' },
  ];
  expect(await labelsOf({ invoke })).toEqual(['load done', 'ask error']);
});

test('a transition with no target is listed within its state', async () => {
  const { arrows, linesIn } = await chartOf({ on: { type: { actions: ['keep', assign({})] }, submit: {} } });
  expect(arrows).toEqual(['(start) > a']);
  expect(linesIn('a')).toEqual(['type / keep, assign', 'submit / ignored']);
});

test('actions and invokes are named only on request', async () => {
  const a = { entry: 'greet', exit: () => {}, invoke: { src: 'ask' }, after: { 9: { target: 'b', actions: 'keep' } } };
  expect(await labelsOf(a)).toEqual(['after 9 ms']);
  expect((await chartOf(a)).linesIn('a')).toEqual([]);
  expect(await labelsOf(a, { actions: true })).toEqual(['after 9 ms / keep']);
  expect((await chartOf(a, { actions: true })).linesIn('a')).toEqual([
    'entry / greet',
    'invoke / ask',
    'exit / action',
  ]);
});
