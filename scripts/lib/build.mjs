import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

/** Compiles the library into `dist` within a folder. */
export function build(folder = root) {
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  run('tsc', ['--outDir', dist]);
  copyFileSync(join(root, 'src/dom/shell/styles.css'), join(dist, 'styles.css'));
}
