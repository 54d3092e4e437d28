// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';

const installed = (...path) => join(import.meta.dirname, 'node_modules', ...path).replaceAll('\\', '/');
const manifestOf = (name) => JSON.parse(readFileSync(installed(name, 'package.json'), 'utf8'));

// React Native's types are checked in its own suite.
const entries = Object.entries(manifestOf('modal-machine').exports)
  .filter(([entry, { types }]) => types && entry !== './native')
  .map(([entry, { types }]) => [entry.replace('.', 'modal-machine'), [installed('modal-machine', types)]]);

test('the declarations and the type tests compile against @types/react 18', { timeout: 120_000 }, () => {
  const home = join(root, 'test', 'types');
  const typeTests = readdirSync(home).flatMap((name) => (name.includes('.test-d.') ? join(home, name) : []));
  const program = ts.createProgram([...typeTests, ...entries.flatMap(([, files]) => files)], {
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: {
      ...Object.fromEntries(entries),
      react: [installed('@types/react')],
      'react/*': [installed('@types/react/*')],
      xstate: [installed('xstate')],
    },
  });
  const files = program.getSourceFiles();

  const reactTypes = files.map(({ fileName }) => fileName).filter((name) => name.endsWith('@types/react/index.d.ts'));
  expect(reactTypes).toEqual([installed('@types/react/index.d.ts')]);
  expect(manifestOf('@types/react').version).toMatch(/^18\./);

  // `skipLibCheck` would skip the library's declarations too, and checking every other package's takes long.
  const ours = files.filter((file) => !file.isDeclarationFile || file.fileName.startsWith(installed('modal-machine')));
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(ts.formatDiagnostics(errors, host)).toBe('');
  expect(typeTests).not.toEqual([]);
});
