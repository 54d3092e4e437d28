import { createRequire } from 'node:module';
import { relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const suite = import.meta.dirname;
const ENTRIES = ['core', 'inspect', 'native', 'testing'];
const inPackage = (file) => relative(`${suite}/node_modules/modal-machine`, file).replaceAll('\\', '/');

test("React Native 0.76's Metro, which does not read `exports`, bundles the entries with its default settings", async () => {
  const found = {};
  const config = mergeConfig(getDefaultConfig(suite), {
    watchFolders: [suite],
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update() {} },
    serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
    resolver: {
      useWatchman: false,
      resolveRequest(context, name, platform) {
        // Their own source would add a minute, and prove nothing.
        if (/^react(-native)?$/.test(name)) return { type: 'empty' };
        found[name] = context.resolveRequest(context, name, platform);
        return found[name];
      },
    },
  });
  expect(config.resolver.unstable_enablePackageExports).toBe(false);
  const { code } = await Metro.runBuild(config, { entry: 'entry.js', platform: 'ios', minify: false });
  expect(ENTRIES.map((name) => inPackage(found[`modal-machine/${name}`].filePath))).toEqual(
    ENTRIES.map((name) => `dist/src/entries/${name}.js`),
  );
  expect(code).toContain('xstate.init');
});

test.each(ENTRIES)('TypeScript finds the types of /%s where it does not read `exports` either', (name) => {
  const options = { moduleResolution: ts.ModuleResolutionKind.Node10 };
  const { resolvedModule } = ts.resolveModuleName(`modal-machine/${name}`, `${suite}/entry.js`, options, ts.sys);
  expect(inPackage(resolvedModule.resolvedFileName)).toBe(`dist/src/entries/${name}.d.ts`);
});
