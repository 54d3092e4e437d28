import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { dependencies, name } from '../../package.json';
import { root } from '../../scripts/lib/shell.mjs';

const require = createRequire(import.meta.url);

const isModule = (file) =>
  ts.getImpliedNodeFormatForFile(file, undefined, ts.sys, { module: ts.ModuleKind.NodeNext }) === ts.ModuleKind.ESNext;

test("the manual's Jest set-ups transform the package, and each dependency that has no CommonJS build", () => {
  const manual = readFileSync(join(root, 'docs/testing.md'), 'utf8');
  const names = [name, ...Object.keys(dependencies).filter((dependency) => isModule(require.resolve(dependency)))];
  expect(isModule(join(root, 'src/entries/index.js'))).toBe(true);
  expect(manual).toContain(`.pnpm|${names.join('|')})/`);
  expect(manual).toContain(`transpilePackages: ['${names.join("', '")}']`);
});
