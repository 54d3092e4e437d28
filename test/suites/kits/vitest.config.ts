import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.{ts,tsx}'],
    globalSetup: 'serve-once.ts',
    // The workers mostly wait for a browser, so the default of one fewer than the cores wastes a core.
    maxWorkers: '100%',
    maxConcurrency: 4,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
