import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{web,package}/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
