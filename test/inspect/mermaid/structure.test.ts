// @vitest-environment jsdom
import { confirmModal, promptModal, setupFlow } from 'modal-machine/core';
import { toMermaid } from 'modal-machine/inspect';
import { expect, test } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { modalMachine } from '../../../machines/modal';
import { promptMachine } from '../../../machines/prompt';
import { rootMachine } from '../../../machines/root';
import { AWKWARD_NAMES, machineNamed } from './awkward-names';
import { parsed } from './parser';

const toggle = { initial: 'off', states: { off: { on: { flip: 'on' } }, on: {} } };

const editor = createMachine({
  id: 'editor',
  initial: 'editing',
  states: {
    editing: { type: 'parallel', states: { bold: toggle, italic: toggle }, on: { save: 'saving.upload' } },
    saving: {
      initial: 'check',
      states: { check: {}, upload: { on: { restart: '#editor.saving', ok: 'sent' } }, sent: { type: 'final' } },
      on: { skip: '.sent' },
      onDone: 'saved',
    },
    saved: { type: 'final' },
  },
});

const props = { title: 'Sign up' };
const signup = setupFlow({ steps: { paid: confirmModal, card: promptModal, name: promptModal } }).createFlow({
  id: 'signup',
  initial: 'paid',
  routes: {
    paid: { props, next: [{ label: 'wants pro', when: ({ answer }) => answer, to: 'card' }, { to: 'name' }] },
    card: { props, next: 'name' },
    name: { props, next: 'end' },
  },
});

test('nested states lie within their parents, and parallel ones in regions of their own', async () => {
  const { states } = await parsed(toMermaid(editor));
  expect(states).toEqual([
    'editing',
    ...['bold', 'bold/off', 'bold/on', 'italic', 'italic/off', 'italic/on'].map((path) => `editing/(region)/${path}`),
    ...['saving', 'saving/check', 'saving/upload', 'saving/sent', 'saving/any state', 'saved'],
  ]);
});

test('arrows join the right states, at any depth and whatever their names share', async () => {
  const { arrows } = await parsed(toMermaid(editor));
  expect(arrows.toSorted()).toEqual([
    '(start) > editing',
    'editing > saving/upload: save',
    'editing/(region)/bold/(start) > editing/(region)/bold/off',
    'editing/(region)/bold/off > editing/(region)/bold/on: flip',
    'editing/(region)/italic/(start) > editing/(region)/italic/off',
    'editing/(region)/italic/off > editing/(region)/italic/on: flip',
    'saved > (end)',
    'saving > saved: done',
    'saving/(start) > saving/check',
    'saving/any state > saving/sent: skip',
    'saving/sent > saving/(end)',
    'saving/upload > saving/check: restart',
    'saving/upload > saving/sent: ok',
  ]);
});

test('`brief` keeps every state, lets no arrow through the side of a box, and drops what goes nowhere', async () => {
  const { states, arrows } = await parsed(toMermaid(editor, { brief: true }));
  expect(states).toEqual((await parsed(toMermaid(editor))).states);
  expect(arrows).toEqual(expect.arrayContaining(['editing > saving: save', 'saving/upload > saving/sent: ok']));

  const a = { on: { type: {}, go: [{ guard: 'x', target: 'b' }, 'c'] }, always: { guard: 'y', target: 'c' } };
  const chart = await parsed(toMermaid(createMachine({ initial: 'a', states: { a, b: {}, c: {} } }), { brief: true }));
  expect([chart.arrows, chart.linesIn('a')]).toEqual([['(start) > a', 'a > b: go [x]', 'a > c: go<br>[y]'], []]);
});

test('a machine that is itself parallel, or has no states, is drawn as a shape with its id', async () => {
  const both = createMachine({ id: 'both', type: 'parallel', states: { a: {}, b: {} } });
  expect((await parsed(toMermaid(both))).states).toEqual(['both', 'both/(region)/a', 'both/(region)/b']);
  expect((await parsed(toMermaid(createMachine({ id: 'bare' })))).states).toEqual(['bare']);
});

test('a history state says what it is, and points at its default', async () => {
  const states = { a: {}, b: {}, back: { type: 'history', history: 'deep', target: 'b' } };
  const { arrows } = await parsed(toMermaid(createMachine({ initial: 'a', states })));
  expect(arrows).toContain('back (deep history) > b: default');
});

test('a setupFlow flow has an arrow for each branch, under its label, and for each way back', async () => {
  const forward = [
    'paid > card: done [wants pro]',
    'paid > name: done [else]',
    'card > name: done',
    'name > end: done',
  ];
  const all = await parsed(toMermaid(signup));
  expect(all.arrows).toEqual(expect.arrayContaining([...forward, 'name > card: modal.back [came from card]']));
  const { arrows } = await parsed(toMermaid(signup, { omit: ['modal.back'] }));
  expect(arrows).toEqual(['(start) > paid', 'end > (end)', ...forward]);
});

test('`active` lights the innermost states of a snapshot or a value, and nothing is lit without it', async () => {
  const lit = async (active) => (await parsed(toMermaid(editor, { active }))).lit;
  expect(await lit(createActor(editor).getSnapshot())).toEqual([
    'editing/(region)/bold/off',
    'editing/(region)/italic/off',
  ]);
  expect(await lit({ saving: 'upload' })).toEqual(['saving/upload']);
  expect(await lit('saving')).toEqual(['saving']);
  expect(await lit(undefined)).toEqual([]);
});

test('`direction` turns the chart on its side', async () => {
  expect((await parsed(toMermaid(editor))).direction).toBe('TB');
  expect((await parsed(toMermaid(editor, { direction: 'LR' }))).direction).toBe('LR');
});

test.each([rootMachine, modalMachine, promptMachine])('every state of the $id machine is drawn', async (machine) => {
  const pathsIn = ({ states }) => Object.values(states).flatMap((node) => [node.path.join('/'), ...pathsIn(node)]);
  const { states } = await parsed(toMermaid(machine, { actions: true }));
  expect(states.filter((path) => !path.endsWith('any state'))).toEqual(pathsIn(machine.root));
});

test.each(AWKWARD_NAMES)('the name %j changes nothing in the shape of a chart', async (name) => {
  const { states, arrows, direction } = await parsed(toMermaid(machineNamed(name), { active: { [name]: name } }));
  expect([states.length, arrows.length, direction]).toEqual([3, 3, 'TB']);
});

test('bad input names the remedy', () => {
  expect(() => toMermaid(createActor(editor))).toThrow('Pass the result of createMachine() or createFlow()');
  expect(() => toMermaid(editor, { direction: 'up' })).toThrow('Pass "TB" or "LR"');
  expect(() => toMermaid(editor, { omit: 'save' })).toThrow('Pass event types');
  expect(() => toMermaid(editor, { active: { saving: 'uplaod' } })).toThrow(
    '"uplaod", which is no state of "editor.saving". Use one of: check, upload, sent.',
  );
});
