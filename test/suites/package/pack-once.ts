import { cpSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/shell.mjs';
import { command } from './command';
import { installApp } from './install-app';

/** Makes a repository of the working tree's files, so that the tests see what is not yet committed. */
async function commitWorkingTree(repository) {
  const listed = await command(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const files = listed.split('\0').filter((file) => file && existsSync(join(root, file)));
  for (const file of files) cpSync(join(root, file), join(repository, file));
  const git = (...args) => command(repository, 'git', ...args);
  await git('init');
  await git('add', '--all');
  await git('-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--no-gpg-sign', '-m', 'Snapshot');
}

/** Packs the library, and installs the tarball in an app, once for all test files and outside the checkout. */
export default async function packOnce({ provide }) {
  const temp = realpathSync(mkdtempSync(join(tmpdir(), 'modal-machine-package-')));
  process.once('exit', () => rmSync(temp, { recursive: true, force: true }));

  // `npm pack` runs `prepare`, which would write to the checkout.
  const repository = join(temp, 'repository');
  await commitWorkingTree(repository);
  symlinkSync(join(root, 'node_modules'), join(repository, 'node_modules'), 'junction');
  await command(repository, 'npm', 'pack', '--pack-destination', temp);
  const [tarball] = readdirSync(temp).flatMap((name) => (name.endsWith('.tgz') ? join(temp, name) : []));

  const app = await installApp(join(temp, 'from-tarball'), '--ignore-scripts', tarball);
  provide('packed', { temp, repository, tarball, app });
}
