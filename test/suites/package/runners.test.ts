import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { command } from './command';

const suite = import.meta.dirname;

// The configs in runners/ are the set-up that docs/testing.md gives.
test.each([
  ['Vitest', join(root, 'node_modules/vitest/vitest.mjs'), ['run', '--reporter=json']],
  ['Jest', join(suite, 'node_modules/jest/bin/jest.js'), ['--json', '--no-cache', '--no-watchman', '--runInBand']],
])("a user's %s loads the package, and answers a confirm with and without rendering it", async (_, runner, args) => {
  const report = await command(join(suite, 'runners'), 'node', runner, ...args, '--testTimeout=120000');
  expect(JSON.parse(report)).toMatchObject({ success: true, numTotalTests: 2, numPassedTests: 2 });
});
