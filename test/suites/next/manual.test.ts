import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { compileSamples } from '../../rig/samples';

test("the manual's recipes compile against Next's own types", () => {
  const { count, errors } = compileSamples([join(root, 'docs', 'nextjs.md')], import.meta.dirname);
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(2);
});

test('the example asks for the packages that it is run with here', () => {
  const packagesOf = (folder) => {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
    return { ...dependencies, ...devDependencies };
  };
  const here = { ...packagesOf('.'), ...packagesOf('test/suites/next'), 'modal-machine': 'file:../..' };
  expect(here).toMatchObject(packagesOf('examples/next'));
});
