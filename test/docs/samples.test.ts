import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/shell.mjs';
import { compilerOptions } from '../../tsconfig.json';
import { compileSamples } from '../rig/samples';

// These need packages that only their suite installs, and are compiled there.
const IN_SUITES = ['adapters.md', 'nextjs.md', 'react-native.md', 'routers.md'];

const paths = Object.fromEntries(
  Object.entries(compilerOptions.paths).map(([entry, [source]]) => [entry, [join(root, source)]]),
);

test('the samples in the README and the manual compile', { timeout: 120_000 }, () => {
  const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md') && !IN_SUITES.includes(name));
  const pages = [join(root, 'README.md'), ...manual.map((name) => join(root, 'docs', name))];
  const { count, errors } = compileSamples(pages, root, { paths });
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(0);
});

test('a compile error names the mistake first, and the steps that exist', { timeout: 120_000 }, () => {
  const { errors } = compileSamples([join(import.meta.dirname, 'fixtures/mistakes.md')], root, { paths });
  expect(errors.match(/(?<=TS\d+: ).*/g)).toEqual([
    `Type '"reveiw"' is not assignable to type '"end" | "plan" | "review"'. Did you mean '"review"'?`,
    `Type '"reveiw"' is not assignable to type '"end" | "plan" | "review" | undefined'. Did you mean '"review"'?`,
    "Type 'number' is not assignable to type 'string'.",
    "Property 'seats' is missing in type '{ name: string; }' but required in type '{ name: string; seats: number; }'.",
    "Type 'string' is not assignable to type 'number'.",
    "Property 'seats' is missing in type '{ name: string; }' but required in type '{ name: string; seats: number; }'.",
    expect.stringMatching(/^Property 'props' is missing in type '{ title: string; }'/),
    expect.stringMatching(/^Property 'review' is missing in type /),
    `Type '"a"' is not assignable to type '"Add a route for name to this flow" | "Add a route for review to this flow"'.`,
    `Type '"reveiw"' is not assignable to type '"name" | "review"'. Did you mean '"review"'?`,
  ]);
});
