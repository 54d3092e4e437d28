import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

configure({ asyncUtilTimeout: 10_000 });

// XState reports misuse with warnings, so any that a test has not mocked away fails it.
let warnings = [];
beforeEach(() => {
  warnings = [];
  console.warn = (...parts) => warnings.push(parts.join(' '));
});

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  expect(warnings).toEqual([]);
});
