import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from '../../../scripts/lib/shell.mjs';
import { sourceAliases } from '../../../scripts/lib/source-aliases.mjs';
import main from '../../../vitest.config.ts';

const { projects, ...shared } = main.test;
const react = projects.find(({ test }) => test.name === 'react').test;

// The tests that lean on XState most, with this folder's copy of it.
export default defineConfig({
  resolve: { alias: sourceAliases, dedupe: ['xstate'] },
  server: { fs: { allow: [root] } },
  test: {
    ...shared,
    ...react,
    name: 'lowest-xstate',
    dir: root,
    include: ['test/{core/xstate,core/runtime,flow,release,suites/lowest-xstate}/**/*.test.{ts,tsx}'],
    exclude: [...react.exclude, 'test/release/exports.test.ts'],
    setupFiles: react.setupFiles.map((file) => join(root, file)),
  },
});
