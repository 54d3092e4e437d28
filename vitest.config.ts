import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/lib/source-aliases.mjs';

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
        include: ['test/{machines,core,inspect,model,docs}/**/*.test.{ts,tsx}', 'test/release/exports.test.ts'],
      }),
      project('react', {
        include: ['test/{react,flow,dom,testing}/**/*.test.{ts,tsx}', 'test/release/*.test.tsx'],
        environment: 'jsdom',
        // Loads jsdom once for each worker rather than for each file, which is most of the time otherwise.
        pool: 'vmThreads',
        setupFiles: ['test/rig/react-setup.ts'],
      }),
      project('types', {
        include: [],
        typecheck: { enabled: true, include: ['test/types/*.test-d.{ts,tsx}'], tsconfig: 'test/types/tsconfig.json' },
      }),
      project('browser', {
        include: ['test/browser/*.test.ts', 'test/release/*.browser.test.ts'],
        testTimeout: 60_000,
        hookTimeout: 120_000,
        expect: { poll: { timeout: 10_000 } },
      }),
    ],
  },
});
