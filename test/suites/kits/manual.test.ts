import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { compileSamples } from '../../rig/samples';

const suite = import.meta.dirname;

test("the manual's recipes compile against the kits' own props", () => {
  const { count, errors } = compileSamples([join(root, 'docs', 'adapters.md')], suite, {
    // shadcn/ui is no package: its components are copied into an app.
    paths: { '@/components/ui/*': [join(suite, 'shadcn', '*')] },
  });
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(7);
});
