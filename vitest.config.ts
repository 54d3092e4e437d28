import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/lib/source-aliases.mjs';

const IN_BROWSER = 'test/**/*.browser.test.ts';

/** These take a browser longest, and so run with `npm run test:all`. */
const LONG = ['playground/**/*', 'react/memory', 'dom/history/*', 'flow/saving/*', 'inspect/**/*'].map(
  (files) => `test/${files}.browser.test.ts`,
);

const browser = { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 10_000 } } };

const project = (name: string, test: object) => ({ extends: true as const, test: { name, ...test } });

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    // The workers mostly wait for a browser, so the default of one fewer than the cores wastes a core.
    maxWorkers: '100%',
    restoreMocks: true,
    testTimeout: 30_000,
    projects: [
      project('node', {
        include: [
          'test/{machines,core/contract,core/xstate,entries,inspect,model,types}/**/*.test.{ts,tsx}',
          'test/{docs,release}/*.test.ts',
        ],
        exclude: [IN_BROWSER],
      }),
      project('react', {
        include: [
          'test/{core/runtime,flow,react,dom,lazy,devtools,testing}/**/*.test.{ts,tsx}',
          'test/{docs,release}/*.test.tsx',
        ],
        exclude: [IN_BROWSER, '**/node_modules/**'],
        environment: 'jsdom',
        // Loads jsdom once for each worker rather than for each file, which is most of the time otherwise.
        pool: 'vmThreads',
        setupFiles: ['test/rig/react-setup.ts'],
      }),
      project('types', {
        include: [],
        typecheck: { enabled: true, include: ['test/types/*.test-d.{ts,tsx}'], tsconfig: 'test/types/tsconfig.json' },
      }),
      project('browser', { ...browser, include: [IN_BROWSER], exclude: ['test/suites/**', ...LONG] }),
      project('long', { ...browser, include: LONG }),
    ],
  },
});
