import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { packages as rootPackages } from '../../../package-lock.json';
import { root } from '../../../scripts/lib/shell.mjs';
import { packages as nextPackages } from '../next/package-lock.json';
import { command, outputOf } from './command';
import { packages } from './package-lock.json';

const suite = import.meta.dirname;
const { temp, tarball } = inject('packed');
const manual = readFileSync(join(root, 'docs/testing.md'), 'utf8');

const NEEDED = [
  ...['react', 'react-dom', '@testing-library/dom', '@testing-library/react', '@testing-library/user-event'],
  ...['vitest', 'jsdom', 'jest', 'jest-environment-jsdom', '@babel/preset-env', '@babel/preset-react', 'next'],
];
const versionOf = (name) => ({ ...nextPackages, ...packages, ...rootPackages })[`node_modules/${name}`].version;

const pnpm = join(suite, 'node_modules/pnpm/bin/pnpm.cjs');
const JEST = ['jest/bin/jest.js', '--no-cache', '--no-watchman', '--runInBand'];

/** Writes the files that a section of the manual prints, each of which starts with its name. */
function copyFromManual(heading, folder) {
  const section = manual.split(/^### /m).find((text) => text.startsWith(`${heading}\n`));
  for (const [, code, name] of section.matchAll(/^```js\n(\/\/ (\S+)\n[\s\S]*?)^```/gm)) {
    writeFileSync(join(folder, name), code);
  }
}

describe.each([
  ['npm', ['npm', 'install', '--no-audit', '--no-fund']],
  ['pnpm', ['node', pnpm, 'add', `--store-dir=${join(temp, 'pnpm-store')}`, '--config.update-notifier=false']],
])('installed by %s,', (name, install) => {
  const project = join(temp, `tests-with-${name}`);
  beforeAll(async () => {
    cpSync(join(suite, 'runners'), project, { recursive: true });
    const others = NEEDED.map((name) => `${name}@${versionOf(name)}`);
    await command(project, ...install, '--prefer-offline', '--ignore-scripts', tarball, ...others);
  });

  test.each([
    ['Vitest 4', ['vitest/vitest.mjs', 'run', '--reporter=default']],
    ['Jest 30', JEST],
    ['Jest in Next.js', JEST],
  ])("the manual's set-up for %s passes a user's tests, with no warning", async (heading, [runner, ...args]) => {
    // Each has a folder of its own, so that it sees no other's config.
    const folder = join(project, heading.replaceAll(/\W/g, '-'));
    cpSync(join(suite, 'runners'), folder, { recursive: true });
    copyFromManual(heading, folder);
    const output = await outputOf(folder, 'node', `../node_modules/${runner}`, ...args, '--testTimeout=120000');
    expect(output).toMatch(/Tests:? +5 passed/);
    expect(output).not.toMatch(/warn|error|⚠|console\.|std(out|err) \|/i);
  });
});
