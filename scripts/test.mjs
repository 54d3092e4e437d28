import { ensureChromium } from './lib/browsers.mjs';
import { ensurePackages } from './lib/packages.mjs';
import { run } from './lib/shell.mjs';

await ensurePackages();
await ensureChromium();
run('biome', ['check', '--error-on-warnings']);
run('tsc', ['--noEmit']);
run('tsc', ['-p', 'examples/playground']);
run('vitest', ['run', ...(process.argv.length > 2 ? process.argv.slice(2) : ['--project=!long'])]);
