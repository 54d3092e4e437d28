import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { compileSamples } from '../../rig/samples';

test("the manual's recipes compile against Next's own types", () => {
  const { count, errors } = compileSamples([join(root, 'docs', 'nextjs.md')], import.meta.dirname);
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(2);
});
