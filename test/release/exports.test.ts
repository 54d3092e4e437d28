import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exports } from '../../package.json';
import { root } from '../../scripts/lib/shell.mjs';
import { compilerOptions } from '../../tsconfig.json';
import released from './exports.json';

const sourceOf = (entry) => join(root, compilerOptions.paths[entry][0]);
const options = { module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX, noLib: true, types: [] };
const program = ts.createProgram(Object.keys(released).map(sourceOf), options);
const checker = program.getTypeChecker();

const isValue = (symbol) =>
  (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).flags & ts.SymbolFlags.Value;

test.each(Object.entries(released))('%s still exports every released name', (entry, { values, types }) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))));
  expect(Object.keys(exports)).toContain(entry.replace('modal-machine', '.'));
  expect(symbols.filter(isValue).map(({ name }) => name)).toEqual(expect.arrayContaining(values));
  expect(symbols.map(({ name }) => name)).toEqual(expect.arrayContaining(types));
});
