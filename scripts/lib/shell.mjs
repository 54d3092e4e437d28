import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const spawnOptions = ({ cwd = root, env } = {}) => ({
  cwd,
  env: { ...process.env, PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter), ...env },
  stdio: 'inherit',
  // On Windows, npm and the tools that it links are batch files.
  shell: process.platform === 'win32',
});

function fail(command, args) {
  console.error(`Failed: ${[command, ...args].join(' ')}`);
  process.exit(1);
}

/** Runs a command with the project's tools on its PATH, and tells whether it succeeded. */
export function attempt(command, args, options) {
  const { status, error } = spawnSync(command, args, spawnOptions(options));
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Like `attempt`, but a failure ends this process. */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(command, args);
}

/** Like `run`, but other work can go on meanwhile. */
export async function runAside(command, args, options) {
  const [status] = await once(spawn(command, args, spawnOptions(options)), 'close');
  if (status !== 0) fail(command, args);
}
