import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './shell.mjs';
import { sourceAliases } from './source-aliases.mjs';

export const REACT = /^react(-dom)?($|\/)/;
export const XSTATE = /^(xstate|@xstate\/react)($|\/)/;
/** Vite's own helper for `import()`, which an app has once however many parts it loads on demand. */
const PRELOADER = /vite\/preload-helper/;

/** Left alone, Vite picks a package's development build by this process's NODE_ENV, and not by the mode. */
export const conditionsFor = (mode) => ['module', 'browser', mode];

const sizeOf = (files) => gzipSync(files.map((file) => file.code ?? file.source).join(''), { level: 9 }).length;

/**
 * Bundles a module as an app's production build would. Gives its size in bytes, minified and gzipped, the size of
 * what it does not load on demand, and the files that left code in it. Packages are looked up from the folder `from`.
 */
export async function bundle(code, { external = [REACT, XSTATE], from = root } = {}) {
  const entry = `${from.replace(/[\\/]$/, '')}/entry.js`;
  const { output } = await build({
    configFile: false,
    root: from,
    logLevel: 'error',
    mode: 'production',
    oxc: { jsx: { development: false } },
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: sourceAliases, conditions: conditionsFor('production') },
    plugins: [{ resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? code : null) }],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external: [...external, PRELOADER], preserveEntrySignatures: 'strict' },
    },
  });
  const modules = output.flatMap((file) => Object.entries(file.modules ?? {}));
  const firstLoad = new Set(output.filter((file) => file.isEntry));
  for (const { imports } of firstLoad) {
    for (const file of output) if (imports.includes(file.fileName)) firstLoad.add(file);
  }
  return {
    bytes: sizeOf(output),
    firstLoadBytes: sizeOf([...firstLoad]),
    files: Object.fromEntries(modules.filter(([, { code }]) => code).map(([id, { code }]) => [id, code])),
  };
}
