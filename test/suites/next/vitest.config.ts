import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    // The workers only wait for Next, so the default of one fewer than the cores wastes a core.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});
