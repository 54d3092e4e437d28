import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

/** Compiles the library into `dist` within a folder. */
export function build(folder = root) {
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  run('tsc', ['--outDir', dist]);
  writeFileSync(join(dist, 'styles.css'), stylesheet());
}

/** One file, so that a page can link to it without a bundler. */
function stylesheet() {
  const read = (file) => readFileSync(join(root, 'src/dom', file), 'utf8');
  return [...read('styles.css').matchAll(/@import "(.+)";/g)].map(([, file]) => read(file)).join('\n');
}
