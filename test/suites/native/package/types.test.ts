import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileSamples } from '../../../rig/samples';

const suite = join(import.meta.dirname, '..');
const root = join(suite, '../../..');

function tsc(project) {
  const { status, stdout } = spawnSync(process.execPath, [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    project,
  ]);
  return { status, errors: String(stdout) };
}

test('the source compiles against the real react-native, whose stand-in is not published', () => {
  expect(tsc(join(suite, 'package/tsconfig.source.json'))).toEqual({ status: 0, errors: '' });
  const published = (name) => existsSync(join(suite, 'node_modules/modal-machine/dist/src/native', name));
  expect([published('provider.d.ts'), published('react-native.d.ts')]).toEqual([true, false]);
});

test("an app's settings are typed by react-native's own styles", () => {
  expect(tsc(join(suite, 'package/tsconfig.app.json'))).toEqual({ status: 0, errors: '' });
});

test('the samples of the React Native page compile', () => {
  expect(compileSamples([join(root, 'docs/react-native.md')], suite)).toEqual({ count: 3, errors: '' });
});
