import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './shell.mjs';
import { sourceAliases } from './source-aliases.mjs';

export const REACT = /^react(-dom)?($|\/)/;
export const XSTATE = /^(xstate|@xstate\/react)($|\/)/;

/** Left alone, Vite picks a package's development build by this process's NODE_ENV, and not by the mode. */
export const conditionsFor = (mode) => ['module', 'browser', mode];

/**
 * Bundles a module as an app's production build would. Gives its size in bytes, minified and gzipped, and the files
 * that left code in it. Packages are looked up from the folder `from`.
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
    build: { write: false, rolldownOptions: { input: entry, external, preserveEntrySignatures: 'strict' } },
  });
  const modules = output.flatMap((file) => Object.entries(file.modules ?? {}));
  return {
    bytes: gzipSync(output.map((file) => file.code ?? file.source).join(''), { level: 9 }).length,
    files: Object.fromEntries(modules.filter(([, { code }]) => code).map(([id, { code }]) => [id, code])),
  };
}
