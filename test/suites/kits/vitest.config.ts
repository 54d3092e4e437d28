import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.{ts,tsx}'],
    globalSetup: 'serve-once.ts',
    maxConcurrency: 7,
    testTimeout: 90_000,
    hookTimeout: 90_000,
  },
});
