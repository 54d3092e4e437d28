import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const suite = join(import.meta.dirname, '..');
const asked = new Set();
let bundle;

beforeAll(async () => {
  const config = mergeConfig(getDefaultConfig(suite), {
    watchFolders: [suite],
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update() {} },
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    resolver: {
      useWatchman: false,
      resolveRequest(context, name, platform) {
        if (!name.startsWith('.')) asked.add(name);
        // Their own source would add a minute, and prove nothing.
        return /^react(-native)?$/.test(name) ? { type: 'empty' } : context.resolveRequest(context, name, platform);
      },
    },
  });
  ({ code: bundle } = await Metro.runBuild(config, { entry: 'package/entry.js', platform: 'ios', minify: false }));
});

test('Metro bundles the entry with its default settings, and finds nothing of the web in it', () => {
  expect([...asked]).toEqual(expect.arrayContaining(['react-native', 'xstate']));
  expect([...asked].filter((name) => /react-dom|statelyai/.test(name))).toEqual([]);
  expect(bundle.match(/\b(document|history|location|navigator)\.\w+\(|window\.\w+\(/g)).toBeNull();
});

test('the Hermes compiler accepts the bundle', () => {
  const file = join(suite, '.cache/bundle.js');
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, bundle);
  const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
  const hermesc = join(suite, 'node_modules/hermes-compiler/hermesc', folder, 'hermesc');
  const { status, stderr } = spawnSync(hermesc, ['-emit-binary', '-out', `${file}.hbc`, file], { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
});
