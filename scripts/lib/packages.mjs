import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root, runAside } from './shell.mjs';

const packagesIn = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {});

/** Installs a folder's locked packages, unless npm's own record shows that they are all there. */
export async function ensurePackages(folder = root) {
  const installed = packagesIn(join(folder, 'node_modules', '.package-lock.json'));
  const isMissing = ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version;
  if (!Object.entries(packagesIn(join(folder, 'package-lock.json'))).some(isMissing)) return;
  console.log(`Installing the npm packages of ${relative(root, folder) || 'the project'}…`);
  await runAside('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder });
}
