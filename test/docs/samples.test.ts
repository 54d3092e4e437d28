import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/shell.mjs';
import { compilerOptions } from '../../tsconfig.json';
import { compileSamples } from '../rig/samples';

// These need packages that only their suite installs, and are compiled there.
const IN_SUITES = ['adapters.md', 'nextjs.md', 'react-native.md'];

test('the samples in the README and the manual compile', { timeout: 120_000 }, () => {
  const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md') && !IN_SUITES.includes(name));
  const pages = [join(root, 'README.md'), ...manual.map((name) => join(root, 'docs', name))];
  const paths = Object.fromEntries(
    Object.entries(compilerOptions.paths).map(([entry, [source]]) => [entry, [join(root, source)]]),
  );
  const { count, errors } = compileSamples(pages, root, { paths });
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(0);
});
