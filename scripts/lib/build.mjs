import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './shell.mjs';

/** Compiles the library into `dist` within a folder. */
export function build(folder = root) {
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  run('tsc', ['--outDir', dist]);
  writeFileSync(join(dist, 'styles.css'), stylesheet());
  copyDevalue(join(dist, 'src/flow/saving/values'));
}

/**
 * devalue is published only as ES modules. As a dependency it would have to be named in each app's Jest and Next
 * settings, whether or not that app saves a flow. So it ships inside the package, with its licence.
 */
function copyDevalue(folder) {
  const from = join(root, 'node_modules/devalue');
  const filter = (file) => !/\.test\.js$|\.ts$/.test(file);
  cpSync(join(from, 'src'), join(folder, 'devalue'), { recursive: true, filter });
  cpSync(join(from, 'LICENSE'), join(folder, 'devalue/LICENSE'));
  const codec = join(folder, 'codec.js');
  writeFileSync(codec, readFileSync(codec, 'utf8').replace("from 'devalue'", "from './devalue/index.js'"));
}

/** One file, so that a page can link to it without a bundler. */
function stylesheet() {
  const read = (file) => readFileSync(join(root, 'src/dom', file), 'utf8');
  return [...read('styles.css').matchAll(/@import "(.+)";/g)].map(([, file]) => read(file)).join('\n');
}
