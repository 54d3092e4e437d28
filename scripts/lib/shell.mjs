import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command with the project's tools on its PATH, and tells whether it succeeded. */
export function attempt(command, args, { cwd = root, env } = {}) {
  const PATH = [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, PATH, ...env },
    stdio: 'inherit',
    // On Windows, npm and the tools that it links are batch files.
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Like `attempt`, but a failure ends this process. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return;
  console.error(`Failed: ${[command, ...args].join(' ')}`);
  process.exit(1);
}
