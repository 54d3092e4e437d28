import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, inject, test } from 'vitest';
import { command } from './command';

const suite = import.meta.dirname;
const { temp, app } = inject('packed');
const library = join(suite, 'node_modules/modal-machine');
const { exports } = JSON.parse(readFileSync(join(library, 'package.json'), 'utf8'));
const entries = Object.keys(exports).filter((entry) => exports[entry].types);
const nameOf = (entry) => entry.replace('.', 'modal-machine');

/** Runs a script in plain Node, and gives the JSON that it prints. */
const probe = async (cwd, ...args) => JSON.parse(await command(cwd, 'node', ...args));

/** Every file that a bundler loads for an entry, before it shakes anything out. */
async function filesBehind(entry) {
  const files = [];
  await build({
    configFile: false,
    root: suite,
    logLevel: 'error',
    plugins: [{ name: 'list-files', moduleParsed: ({ id }) => void files.push(id.replaceAll('\\', '/')) }],
    build: { write: false, minify: false, lib: { entry: join(library, exports[entry].default), formats: ['es'] } },
  });
  return files;
}

test('only /inspect pulls in the inspector, and only /devtools Mermaid, even where they are installed', async () => {
  const behind = new Map();
  for (const entry of entries) behind.set(entry, await filesBehind(entry));
  const pulling = (pattern) => entries.filter((entry) => behind.get(entry).some((file) => pattern.test(file)));
  expect(pulling(/@statelyai\//)).toEqual(['./inspect']);
  expect(pulling(/dist\/src\/inspect\/stately\//)).toEqual(['./inspect']);
  expect(pulling(/dist\/src\/inspect\//)).toEqual(['./inspect', './devtools']);
  expect(pulling(/node_modules\/mermaid\/|dist\/src\/devtools\//)).toEqual(['./devtools']);
});

test('/core and /testing run a flow in plain Node, where only XState is installed', async () => {
  const bare = join(temp, 'without-react');
  for (const name of ['modal-machine', 'xstate']) {
    cpSync(join(app, 'node_modules', name), join(bare, 'node_modules', name), { recursive: true });
  }
  cpSync(join(suite, 'probes/without-react.mjs'), join(bare, 'main.mjs'));
  expect(await probe(bare, 'main.mjs')).toEqual({
    answers: { name: 'Apollo', sure: true },
    react: 'ERR_MODULE_NOT_FOUND',
  });
});

test('importing the entries touches no DOM, and leaves no timer, actor, global or log line', async () => {
  const effectsOf = (...modules) => probe(suite, 'probes/side-effects.mjs', ...modules);
  expect(await effectsOf(...entries.map(nameOf))).toEqual([]);
  expect(await effectsOf('./restless.mjs')).toEqual(
    expect.arrayContaining(['set a timer', 'read document', 'called console.warn', 'made an actor', 'defined root']),
  );
});

test('all entries share one default manager', async () => {
  expect(await probe(suite, 'probes/one-manager.mjs')).toEqual({
    core: true,
    native: true,
    testing: 'Apollo',
    inspect: true,
  });
});
