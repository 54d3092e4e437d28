// Holds the API reference against what the compiler finds in the entries.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exports } from '../../package.json';
import { root } from '../../scripts/lib/shell.mjs';
import { compilerOptions } from '../../tsconfig.json';

const entries = Object.keys(exports)
  .filter((path) => exports[path].types)
  .map((path) => path.replace('.', 'modal-machine'));
const sourceOf = (entry) => join(root, compilerOptions.paths[entry][0]);
const program = ts.createProgram(entries.map(sourceOf), {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  lib: ['lib.es2023.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const namesIn = (entry) => exportsOf(sourceOf(entry)).map(({ name }) => name);
const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exported = (name, entry = 'modal-machine') =>
  resolved(exportsOf(sourceOf(entry)).find((symbol) => symbol.name === name));

const page = readFileSync(join(root, 'docs/api.md'), 'utf8');
const sectionOf = (entry) => page.split(/^## /m).find((section) => section.startsWith(`${entry}\n`)) ?? '';
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
const nameOf = (signature) => signature.match(/^(?:type |<)?(\w+)/)[1];

/** The code in the first column of the tables that have this heading. */
function listed(heading, text = page) {
  const tables = text.split('\n\n').map((table) => table.split('\n').map((row) => row.split(/(?<!\\)\|/)[1]?.trim()));
  return tables.filter(([first]) => first === heading).flatMap((cells) => codeIn(cells.slice(2).join()));
}

/** What an entry's section leaves to an earlier one. */
const INHERITED = {
  'modal-machine': () => namesIn('modal-machine/core'),
  'modal-machine/native': () => namesIn('modal-machine').filter((name) => name !== 'dismissOnBack'),
  'modal-machine/lazy': () => codeIn(sectionOf('modal-machine/lazy')),
};

test.each(entries)('every export of %s is listed, and nothing else', (entry) => {
  const names = [...listed('Export', sectionOf(entry)).map(nameOf), ...(INHERITED[entry]?.() ?? [])];
  expect(names.sort()).toEqual(namesIn(entry).sort());
});

test('every export has a signature of its kind, with each parameter', () => {
  const rows = entries.flatMap((entry) => listed('Export', sectionOf(entry)).map((code) => ({ entry, code })));
  const isRight = ({ entry, code }) => {
    const symbol = exported(nameOf(code), entry);
    if (!(symbol.flags & ts.SymbolFlags.Value)) return code.startsWith('type ');
    const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (!call) return /^\w+: \w/.test(code);
    if (/^[A-Z]/.test(symbol.name)) return /^<.+ \/>$/.test(code);
    const written = code.replace(/\([^()]*\) =>|\{[^{}]*\}/g, 'x').match(/^\w+(?:<\w+>)?\((.*)\): ./)?.[1];
    const count = written?.split(',').filter(Boolean).length;
    return call.declaration.parameters.some(ts.isRestParameter)
      ? count >= call.parameters.length
      : count === call.parameters.length;
  };
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter((row) => !isRight(row))).toEqual([]);
});

const membersOf = (type) =>
  checker
    .getPropertiesOfType(type)
    .filter(({ declarations }) => !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile()))
    .map(({ name }) => name);
const membersOfType = (name) => membersOf(checker.getDeclaredTypeOfSymbol(exported(name)));

function keysOfCreateFlow() {
  const createFlow = checker.getDeclaredTypeOfSymbol(exported('FlowSetup')).getProperty('createFlow');
  return createFlow.valueDeclaration.parameters[0].type.members.map(({ name }) => name.text);
}

function keysOfRoute() {
  const { statements } = program.getSourceFile(join(root, 'src/flow/setup/route-types.ts'));
  return statements.find(({ name }) => name?.text === 'RouteKeys').members.map(({ name }) => name.text);
}

// Read as written: to resolve a handle, the compiler would infer the whole type of the modal machine.
const membersOfHandle = () =>
  ['Handle', 'ModalHandle'].flatMap((type) => exported(type).declarations[0].members.map(({ name }) => name.text));

const TYPES = 'Modals ModalOptions ModalControl FlowOptions FlowControl ModalProviderProps Labels';

test.each([
  ...TYPES.split(' ').map((name) => [`Member of \`${name}\``, () => membersOfType(name)]),
  ['Member of `ModalHandle`', membersOfHandle],
  ['Prop of a built-in', () => [...new Set(['PromptProps', 'ChooseProps'].flatMap(membersOfType))]],
  ['Key of `createFlow`', keysOfCreateFlow],
  ['Key of a route', keysOfRoute],
])('the table "%s" is complete', (heading, members) => {
  expect(listed(heading).map(nameOf).sort()).toEqual(members().sort());
});
