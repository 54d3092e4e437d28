import { inspectModals } from 'modal-machine/inspect';
import { expect, test, vi } from 'vitest';
import { manager } from '../../rig/react';

const url = 'http://127.0.0.1/';

test('on a server it does nothing, quietly', async () => {
  const logged = vi.spyOn(console, 'error');
  const { modals, errors } = manager();
  const disconnect = inspectModals(modals, { url });
  await vi.dynamicImportSettled();
  disconnect();
  expect([errors, logged.mock.calls]).toEqual([[], []]);
});

test('bad input throws at the call, and names the remedy', () => {
  const { modals } = manager();
  expect(() => inspectModals({ url })).toThrow('Pass `modals`, or the result of createModals()');
  expect(() => inspectModals(modals, url)).toThrow('options must be an object such as { url }');
  expect(() => inspectModals(modals, { url, redact: 'token' })).toThrow('Pass property names such as ["token"]');
  expect(() => inspectModals(modals, { url, iframe: { current: null } })).toThrow('pass its `current`');
  expect(() => inspectModals(modals, { url, iframe: '#inspector' })).toThrow('must be an <iframe> element');
});
