// Shows that the random sequences can fail: plants each fault in a copy of the tree, and expects a failing sequence.
// Usage: node test/model/plant-faults.mjs
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { FAULTS } from './faults.mjs';

const PARTS = ['machines', 'src', 'scripts', 'test/model', 'package.json', 'tsconfig.json', 'vitest.config.ts'];
const copy = mkdtempSync(join(tmpdir(), 'modal-machine-faults-'));

/** Gives the number of the first sequence that fails, or nothing if all pass. */
function firstFailure(suite, env = {}) {
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, 'run', '--project', 'node', suite], {
    cwd: copy,
    env: { ...process.env, MODEL_SHRINK: '0', NO_COLOR: '1', ...env },
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const [, number] = stderr.match(/Sequence (\d+) of MODEL_SEED/) ?? [];
  // A fault that merely does not compile proves nothing.
  if (!number) throw new Error(`The run broke without a failing sequence:\n${stdout}${stderr}`);
  return Number(number);
}

function withFault({ file, from, to }, work) {
  const path = join(copy, file);
  const sound = readFileSync(path, 'utf8');
  writeFileSync(path, sound.split(from).join(to));
  const result = work();
  writeFileSync(path, sound);
  return result;
}

try {
  for (const part of PARTS) cpSync(join(root, part), join(copy, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');

  const stale = FAULTS.filter(({ file, from }) => readFileSync(join(copy, file), 'utf8').split(from).length !== 2);
  if (stale.length > 0) {
    const lines = stale.map(({ name, file, from }) => `  "${name}": ${file} should hold ${JSON.stringify(from)} once`);
    throw new Error(`The source has changed. Update test/model/faults.mjs:\n${lines.join('\n')}`);
  }
  if (firstFailure('test/model'))
    throw new Error('The suite fails with no fault planted, so a failure proves nothing.');
  console.log('With no fault planted, the suite passes.');

  for (const fault of FAULTS) {
    const number = withFault(fault, () => firstFailure(`test/model/${fault.suite ?? 'sequences'}`));
    console.log(`${number ? `caught by sequence ${number}` : 'NOT CAUGHT'}: ${fault.name}`);
    if (!number) process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
