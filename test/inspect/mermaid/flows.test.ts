// @vitest-environment jsdom
import { defineTask, setupFlow } from 'modal-machine/core';
import { toMermaid } from 'modal-machine/inspect';
import { expect, test } from 'vitest';
import { definitionOf } from '../../../src/inspect/stately/definition';
import { parsed } from './parser';

const Form = () => null;
const skip = () => false;

const wizard = (config) =>
  setupFlow({ steps: { plan: Form, vat: Form, pay: defineTask(async () => {}), thanks: Form } }).createFlow({
    id: 'wizard',
    order: ['plan', 'vat', 'pay', 'thanks'],
    ...config,
  });
const arrowsOf = async (flow) => (await parsed(toMermaid(flow, { omit: ['modal.back'] }))).arrows;

test('a step that may be skipped has a diamond before it, with an arrow past it', async () => {
  expect(await arrowsOf(wizard({ routes: { vat: { skip } } }))).toEqual([
    ...['(start) > plan', 'end > (end)', 'plan > (choice): done', '(choice) > vat', '(choice) > pay: skip vat'],
    ...['vat > pay: done', 'pay > thanks: done', 'thanks > end: done'],
  ]);
});

test('the arrows past a skipped step name its branches', async () => {
  const next = [{ label: 'is free', when: skip, to: 'thanks' }, { to: 'pay' }];
  expect(await arrowsOf(wizard({ routes: { vat: { skip, next } } }))).toEqual(
    expect.arrayContaining(['(choice) > thanks: skip vat [is free]', '(choice) > pay: skip vat [else]']),
  );
});

test('a flow whose `initial` branches starts at a diamond', async () => {
  const arrows = await arrowsOf(wizard({ initial: [{ label: 'has a plan', when: skip, to: 'vat' }, { to: 'plan' }] }));
  expect(arrows).toEqual(
    expect.arrayContaining(['(start) > (choice)', '(choice) > plan: [else]', '(choice) > vat: [has a plan]']),
  );
});

test('jumps and walls are told in words, and `omit` leaves them out', async () => {
  const flow = wizard({ routes: { thanks: { back: false } } });
  const { linesIn } = await parsed(toMermaid(flow));
  expect(linesIn('any state').map((line) => line.split(' ')[0])).toEqual(['modal.goTo', 'modal.edit']);
  expect(linesIn('thanks')).toEqual([expect.stringMatching(/^back.+ false$/)]);
  const bare = await parsed(toMermaid(flow, { omit: ['modal.back', 'modal.goTo', 'modal.edit'] }));
  expect([bare.states, bare.linesIn('thanks')]).toEqual([['plan', 'vat', 'pay', 'thanks', 'end'], []]);
});

const nested = setupFlow({ steps: { only: Form } }).createFlow({ id: 'nested', order: ['only'] });

test.each([
  ['modals', Form],
  ['nested flows', nested],
])('thirty %s that may all be skipped have a few edges each, in Mermaid and in the inspector', async (_, step) => {
  const order = Array.from({ length: 30 }, (_, index) => `step${index}`);
  const each = (value) => Object.fromEntries(order.map((name) => [name, value]));
  const flow = setupFlow({ steps: each(step) }).createFlow({ id: 'long', order, routes: each({ skip }) });
  // Into a step, past it, on from it and back from it.
  expect((await parsed(toMermaid(flow))).arrows).toHaveLength(30 * 4 + 1);

  const definition = definitionOf(flow.config, (data) => data);
  expect(Object.keys(definition.on)).toEqual(expect.arrayContaining(['modal.goTo', 'modal.edit']));
  expect(definition.states['(skip step7?)'].always.map(({ target }) => target)).toEqual(['step7', '(skip step8?)']);
  // And one from the root, for all jumps to it.
  expect(JSON.stringify(definition).match(/"target":/g)).toHaveLength(30 * 5 - 1);
});
