import { act, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let modals;
let ModalProvider;

// Each test needs a page on which the manager has yet to load.
beforeEach(async () => {
  vi.resetModules();
  vi.stubGlobal('requestIdleCallback', () => {});
  ({ modals, ModalProvider } = await import('modal-machine/lazy'));
});
afterEach(() => vi.unstubAllGlobals());

const mount = (props = {}) => render(<ModalProvider {...props} />, { wrapper: StrictMode });
const loaded = () => act(() => vi.dynamicImportSettled());
const titles = () => screen.queryAllByRole('heading', { hidden: true }).map(({ textContent }) => textContent);

test('early calls are made in order, with their updates, and get their id and actor then', async () => {
  mount();
  const [first, second] = [modals.confirm('First'), modals.prompt('Second')];
  first.update({ title: 'Changed' });
  expect([first.id, first.actor, modals.actor]).toEqual([undefined, undefined, undefined]);
  await loaded();
  expect(titles()).toEqual(['Changed', 'Second']);
  expect(modals.get(second.id).actor).toBe(second.actor);
  await act(async () => second.resolve('Ada'));
  expect(await second).toBe('Ada');
});

test('an early handle can be resolved, dismissed, rejected or aborted, and nothing is then shown', async () => {
  mount();
  const stopper = new AbortController();
  const onClosed = vi.fn();
  const handles = [
    modals.confirm('A', { onClosed }),
    modals.prompt('B'),
    modals.alert('C'),
    modals.confirm('D', { signal: stopper.signal }),
  ];
  const results = Promise.allSettled(handles);
  handles[0].resolve(true);
  handles[1].dismiss();
  handles[2].reject('broken');
  stopper.abort();
  await loaded();
  expect((await results).map(({ value, reason }) => reason ?? value)).toEqual([true, null, 'broken', false]);
  expect(await handles[3].outcome).toEqual({ status: 'dismissed', reason: 'abort' });
  expect(onClosed.mock.calls).toEqual([[{ status: 'resolved', value: true }]]);
  expect(titles()).toEqual([]);
});

test('dismissAll() and dismiss() reach only the calls that came before them', async () => {
  mount();
  const [a, b] = [modals.confirm('A'), modals.confirm('B')];
  modals.dismissAll();
  modals.confirm('C');
  const d = modals.confirm('D');
  modals.dismiss();
  modals.confirm('E');
  await loaded();
  expect([await a, await b, await d, titles()]).toEqual([false, false, false, ['C', 'E']]);
});

test('bad input rejects its own call, and the others go on', async () => {
  mount();
  const { outcome } = modals.open(undefined);
  modals.alert('Fine');
  await loaded();
  expect((await outcome).error.message).toMatch(/^modal-machine: /);
  expect(titles()).toEqual(['Fine']);
});

test("it is the main entry's manager, whose own calls come after those that waited", async () => {
  mount();
  modals.alert('Lazy');
  const main = await act(() => import('modal-machine'));
  await act(async () => void main.modals.alert('Main'));
  await loaded();
  expect([modals.actor === main.modals.actor, titles()]).toEqual([true, ['Lazy', 'Main']]);
});

test('a call through the main entry alone wakes the lazy provider', async () => {
  mount();
  const main = await act(() => import('modal-machine'));
  await act(async () => void main.modals.alert('Main'));
  await loaded();
  expect(titles()).toEqual(['Main']);
});

test('the hooks, a scope and a manager of your own work below the lazy provider', async () => {
  const { createModals, ModalScope, useModals } = await import('modal-machine');
  const own = createModals();
  let nearest;
  function Child() {
    nearest = useModals();
    return null;
  }
  const children = (
    <ModalScope>
      <Child />
    </ModalScope>
  );
  mount({ modals: own, children, labels: { ok: 'Fine' } });
  await act(async () => void nearest.alert('Scoped'));
  await loaded();
  expect(nearest.actor).toBe(own.actor);
  screen.getByRole('button', { name: 'Fine' });
});

test('a script takes the lazy manager, and answers what was asked before it', async () => {
  const answer = modals.confirm('Sure?');
  const { confirmModal } = await import('modal-machine/core');
  const { scriptModals } = await import('modal-machine/testing');
  scriptModals(modals).answer(confirmModal, true);
  expect(await answer).toBe(true);
});
