import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { expect, inject, test } from 'vitest';
import { command } from './command';

/** It ships inside the package, with no declarations. */
const DEVALUE = 'dist/src/flow/saving/values/devalue';

const { tarball, app } = inject('packed');
const unpacked = join(app, 'node_modules/modal-machine');
const read = (file) => readFileSync(join(unpacked, file), 'utf8');
const manifest = JSON.parse(read('package.json'));
const files = readdirSync(unpacked, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) =>
    join(parentPath, name)
      .slice(unpacked.length + 1)
      .replaceAll('\\', '/'),
  );

test('publint has no error, warning or suggestion', async () => {
  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('attw finds the right types for every entry, in Node and in a bundler', async () => {
  const attw = join(import.meta.dirname, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  const options = ['--profile=esm-only', '--format=table-flipped', '--no-color', '--no-definitely-typed'];
  // A stylesheet has no types.
  const report = await command(app, 'node', attw, tarball, ...options, '--exclude-entrypoints', 'styles.css');
  const entries = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
  const passed = [...report.matchAll(/"modal-machine(\S*)".*🟢 \(ESM\).*🟢/gu)].map(([, path]) => `.${path}`);
  expect(passed).toEqual(entries);
});

test('beside the modules and their declarations, it holds only the stylesheet, manifest, README and licences', () => {
  const others = files.filter((file) => !/^dist\/(src|machines)\/.*\.(js|d\.ts)$/.test(file));
  expect(others.sort()).toEqual(['LICENSE', 'README.md', `${DEVALUE}/LICENSE`, 'dist/styles.css', 'package.json']);
});

test('an entry leads to every module in it', () => {
  const reached = new Set(Object.values(manifest.exports).flatMap((to) => (to.types ? posix.join(to.default) : [])));
  for (const file of reached) {
    const text = read(file) + (file.startsWith(DEVALUE) ? '' : read(file.replace(/\.js$/, '.d.ts')));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) reached.add(posix.join(file, '..', fileName));
    }
  }
  expect(files.filter((file) => file.endsWith('.js')).sort()).toEqual([...reached].sort());
});
