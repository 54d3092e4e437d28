import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './shell.mjs';

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;

/** Vite aliases that lead the package's entries to their source, so that tests and examples import as users do. */
export const sourceAliases = Object.entries(paths).map(([entry, [source]]) => ({
  find: new RegExp(`^${entry}$`),
  replacement: join(root, source),
}));
