// Runs the slow suites: each folder of test/suites, or those named as arguments.
// `long` is the project of that name in vitest.config.ts.
// Any other suite is a package with its own lock file, `npm test` and maybe `npm run setup`, and meets the library as built.
import { copyFileSync, cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureChromium } from './lib/browsers.mjs';
import { build } from './lib/build.mjs';
import { ensurePackages } from './lib/packages.mjs';
import { attempt, root, runAside } from './lib/shell.mjs';

const home = join(root, 'test', 'suites');
// `engines` goes last, as its browsers take longest to install.
const known = ['long', ...readdirSync(home).sort((a, b) => (a === 'engines') - (b === 'engines'))];
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

await ensurePackages();
await ensureChromium();

const built = mkdtempSync(join(tmpdir(), 'modal-machine-'));
process.on('exit', () => rmSync(built, { recursive: true, force: true }));
build(built);
copyFileSync(join(root, 'package.json'), join(built, 'package.json'));

// Later suites install while earlier ones run.
const installs = names.map((name) => {
  if (name === 'long') return undefined;
  const cwd = join(home, name);
  return Promise.all([ensurePackages(cwd), runAside('npm', ['run', '--silent', '--if-present', 'setup'], { cwd })]);
});

function runSuite(cwd) {
  // A copy and not a link, so that the library finds the suite's own React.
  const installed = join(cwd, 'node_modules', 'modal-machine');
  rmSync(installed, { recursive: true, force: true });
  cpSync(built, installed, { recursive: true });
  return attempt('npm', ['test'], { cwd });
}

const results = [];
for (const [index, name] of names.entries()) {
  await installs[index];
  console.log(`\n── ${name} ──`);
  const started = Date.now();
  const passed = name === 'long' ? attempt('vitest', ['run', '--project=long']) : runSuite(join(home, name));
  results.push({ name, passed, seconds: Math.round((Date.now() - started) / 1000) });
}

console.log();
for (const { name, passed, seconds } of results) console.log(`${passed ? 'passed' : 'FAILED'}  ${name} (${seconds} s)`);
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1;
