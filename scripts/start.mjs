import { ensurePackages } from './lib/packages.mjs';
import { run } from './lib/shell.mjs';

await ensurePackages();
run('vite', ['examples/playground', ...process.argv.slice(2)]);
