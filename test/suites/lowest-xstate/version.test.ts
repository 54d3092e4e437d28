import { createModals } from 'modal-machine';
import { expect, test } from 'vitest';
import { Actor } from 'xstate';
import { version } from 'xstate/package.json';
import { peerDependencies } from '../../../package.json';

test('the library runs here on the lowest XState that it allows', () => {
  expect(`^${version}`).toBe(peerDependencies.xstate);
  expect(createModals().actor).toBeInstanceOf(Actor);
});
