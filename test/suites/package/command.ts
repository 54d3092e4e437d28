import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';

// A user's shell has neither this project's tools on its PATH, nor what npm, Vitest and a git hook have set.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|GIT_|PATH$)/i.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NEXT_TELEMETRY_DISABLED: '1',
};

async function run(cwd: string, name: string, args: string[]) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && name === 'npm';
  try {
    return await promisify(execFile)(name, args, { cwd, env, shell });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** Runs a command as a user would, and gives what it printed. It rejects with all of the output if it fails. */
export const command = async (cwd: string, name: string, ...args: string[]) => (await run(cwd, name, args)).stdout;

/** The same, but with the error stream too, and without colours. */
export async function outputOf(cwd: string, name: string, ...args: string[]) {
  const { stdout, stderr } = await run(cwd, name, args);
  return stripVTControlCharacters(stdout + stderr);
}
