// @vitest-environment jsdom
import { inspectModals, toMermaid } from 'modal-machine/inspect';
import { expect, test, vi } from 'vitest';
import { createMachine } from 'xstate';
import { manager } from '../../rig/react';

vi.mock('@statelyai/inspect', () => {
  throw new Error('Cannot find package');
});

test('toMermaid works without @statelyai/inspect', () => {
  expect(toMermaid(createMachine({ initial: 'a', states: { a: {} } }))).toContain('[*] --> a');
});

test('inspectModals says what to install, and the modals go on', async () => {
  const { modals, errors } = manager();
  inspectModals(modals, { url: 'http://127.0.0.1/' });
  await expect.poll(() => errors.join()).toContain('npm install -D @statelyai/inspect');
  const handle = modals.confirm('Go on?');
  handle.resolve(true);
  expect(await handle).toBe(true);
});
