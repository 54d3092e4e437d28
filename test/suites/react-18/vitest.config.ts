import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { root } from '../../../scripts/lib/shell.mjs';
import main from '../../../vitest.config.ts';
import manifest from './package.json' with { type: 'json' };

const { projects, ...shared } = main.test;
const react = projects.find(({ test }) => test.name === 'react').test;

// The project's own React tests, with this folder's packages.
export default defineConfig({
  // Those tests lie outside this folder, and would find the project's packages first.
  resolve: { dedupe: ['modal-machine', ...Object.keys(manifest.dependencies)] },
  server: { fs: { allow: [root] } },
  test: {
    ...shared,
    ...react,
    name: 'react-18',
    dir: root,
    // Some tests load the library afresh, or mock what it imports.
    server: { deps: { inline: ['modal-machine'] } },
    include: [...react.include, 'test/suites/react-18/*.test.{ts,tsx}'],
    setupFiles: react.setupFiles.map((file) => join(root, file)),
  },
});
