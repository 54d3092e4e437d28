import { createModals, defineModal, fromModal, ModalProvider, useModal } from 'modal-machine';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createMachine } from 'xstate';

const Edit = () => null;

test.each([
  [(modals) => modals.open(undefined), 'content is undefined. Pass a component or a definition, and check its import'],
  [(modals) => modals.open({}), 'content is an object'],
  [(modals) => modals.open(createMachine({})), 'content is a flow. Start it with modals.run(flow)'],
  [(modals) => modals.confirm({ title: 'A', onSubmit() {} }), 'Pass it second: confirm(props, { onSubmit })'],
  [(modals) => modals.open(<Edit />), 'open(Edit, { id })'],
  [
    (modals) => modals.open('eidt'),
    '"eidt" is not in the registry. Add it with createModals({ registry }), or use one of: edit',
  ],
  [(modals) => modals.open('toString'), '"toString" is not in the registry'],
  [(modals) => modals.open(Edit, 'text'), 'props must be an object'],
  [(modals) => modals.open(Edit, {}, 5), 'options must be an object'],
  [(modals) => modals.open(Edit, {}, { timeout: -1 }), '`timeout` is -1. Pass milliseconds'],
  [(modals) => modals.open(Edit, {}, { timeout: Number.NaN }), '`timeout` is NaN'],
  [(modals) => modals.open(Edit, {}, { timeout: '5' }), '`timeout` is "5"'],
  [(modals) => modals.open(Edit, {}, { closeDelay: -1 }), '`closeDelay` is -1'],
  [(modals) => modals.open(Edit, {}, { closeDelay: Infinity }), 'a finite number'],
  [(modals) => modals.open(Edit, {}, { priority: Number.NaN }), '`priority` is NaN'],
  [(modals) => modals.open(Edit, {}, { onDuplicate: 'merge' }), '"join" or "replace"'],
  [(modals) => modals.open(Edit, {}, { shell: 'sheet' }), 'a component, or null'],
  [(modals) => modals.open(Edit, {}, { signal: new AbortController() }), 'the `signal` of an AbortController'],
  [(modals) => modals.open(Edit, {}, { onSubmit: true }), '`onSubmit` is true. Pass a function'],
  [(modals) => modals.confirm(), 'confirm() needs a title'],
  [(modals) => modals.prompt({ title: 'A', validate: /a/ }), '`validate` must be a function'],
  [(modals) => modals.choose({ title: 'A', choices: ['a'] }), 'choose() needs `choices`'],
  [(modals) => modals.run(Edit), 'createMachine() or createFlow()'],
  [(modals) => modals.preload('eidt'), 'not in the registry'],
  [() => defineModal({ component: Edit }), 'needs an `id`'],
  [() => defineModal({ id: 'edit' }), 'either a `component`, or a `load`'],
  [() => defineModal({ id: 'edit', component: Edit, timeout: -1 }), '`timeout` is -1'],
  [() => fromModal(undefined), 'check its import'],
  [() => createModals({ defaults: { closeDelay: -1 } }), '`closeDelay` is -1'],
  [() => createModals({ registry: { edit: undefined } }), '"edit" in the registry is no component'],
  [() => renderToString(<ModalProvider modals={{}} />), 'this is not a manager'],
])('bad input throws at the call, opens nothing, and names the remedy (%#)', (call, message) => {
  const modals = createModals({ registry: { edit: Edit } });
  expect(() => call(modals)).toThrow(message);
  expect(modals.actor.getSnapshot().children).toEqual({});
});

test('useModal() outside a modal points to useModals()', () => {
  const Lost = () => void useModal();
  expect(() => renderToString(<Lost />)).toThrow('use useModals()');
});

test('after stop(), opening throws and the rest is harmless', () => {
  const modals = createModals();
  modals.stop();
  expect(() => modals.alert('A')).toThrow('this manager was stopped. Make a new one');
  expect([modals.dismiss(), modals.dismissAll(), modals.stop(), modals.get('a')]).toEqual(Array(4).fill(undefined));
});

test('a runaway loop is stopped at 1,000, and those that live still settle', async () => {
  const modals = createModals();
  const handles = Array.from({ length: 1000 }, () => modals.confirm('A'));
  expect(() => modals.confirm('A')).toThrow('more than 1,000 modals');
  modals.stop();
  expect(new Set(await Promise.all(handles))).toEqual(new Set([false]));
});

test('a production build makes the same checks, and gives the details as the cause', () => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const modals = createModals();
  expect(() => modals.open(Edit, {}, { timeout: -1 })).toThrow(
    expect.objectContaining({
      message: 'modal-machine: invalid option. See a development build.',
      cause: ['timeout', -1],
    }),
  );
  expect(modals.actor.getSnapshot().context.live).toEqual([]);
});
