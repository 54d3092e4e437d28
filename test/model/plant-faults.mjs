// Shows that the random sequences and the memory tests can fail, by planting faults one by one in a copy of the tree.
// Usage: node test/model/plant-faults.mjs [sequences] [hurried] [flows] [found] [heap] [listeners] [reloads] [plain-reloads]
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.mjs';
import { FAULTS as CORE_FAULTS } from './faults.mjs';
import { FLOW_FAULTS } from './flows/faults.mjs';
import { SAVING_FAULTS } from './saving/faults.mjs';

const FAULTS = [...CORE_FAULTS, ...FLOW_FAULTS.map((fault) => ({ suite: 'flows', ...fault })), ...SAVING_FAULTS];

const PARTS = [
  'machines',
  'src',
  'scripts',
  'test/flow/path',
  'test/model',
  'test/react',
  'test/rig',
  'package.json',
  'tsconfig.json',
  'vitest.config.ts',
];
const copy = mkdtempSync(join(tmpdir(), 'modal-machine-faults-'));

const FAILING_SEQUENCE = /Sequence \d+ of MODEL_SEED=-?\d+/;
const FAILING_STORY = /Story \d+ of SAVING_SEED=-?\d+: .*/;
const MEMORY = ['--project', 'long', 'test/react/memory', '--testNamePattern'];

/** How to run each, and the failure that counts: a fault that merely does not compile proves nothing. */
const SUITES = {
  sequences: { args: ['--project', 'node', 'test/model/sequences'], failure: FAILING_SEQUENCE },
  hurried: { args: ['--project', 'node', 'test/model/hurried'], failure: FAILING_SEQUENCE },
  flows: { args: ['--project', 'node', 'test/model/flows'], failure: FAILING_SEQUENCE },
  found: { args: ['--project', 'react', 'test/flow/path/found-at-random'], failure: /FAIL .* > .*/ },
  reloads: { args: ['--project', 'node', 'test/model/saving/reloads'], failure: FAILING_STORY },
  'plain-reloads': { args: ['--project', 'node', 'test/model/saving/plain'], failure: FAILING_STORY },
  heap: { args: [...MEMORY, 'the heap grows'], failure: /expected \d+ to be less than \d+/ },
  listeners: { args: [...MEMORY, 'no node or listener'], failure: /\+ +"listeners": \d+/ },
};

/** Gives the words of the failure, or nothing if the suite passes. */
function failureOf({ args, failure }) {
  const vitest = join(root, 'node_modules/vitest/vitest.mjs');
  const { status, stdout, stderr } = spawnSync(process.execPath, [vitest, 'run', ...args], {
    cwd: copy,
    env: { ...process.env, MODEL_SHRINK: '0', NO_COLOR: '1' },
    encoding: 'utf8',
  });
  if (status === 0) return undefined;
  const [words] = stderr.match(failure) ?? [];
  if (!words) throw new Error(`The run broke in another way than it should:\n${stdout}${stderr}`);
  return words.replace(/^\+ +/, '');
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
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
  if (!chosen.every((name) => name in SUITES)) throw new Error(`Name any of: ${Object.keys(SUITES).join(', ')}.`);

  for (const part of PARTS) cpSync(join(root, part), join(copy, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');

  const stale = FAULTS.filter(({ suite = 'sequences' }) => chosen.includes(suite)).filter(
    ({ file, from }) => readFileSync(join(copy, file), 'utf8').split(from).length !== 2,
  );
  if (stale.length > 0) {
    const lines = stale.map(({ name, file, from }) => `  "${name}": ${file} should hold ${JSON.stringify(from)} once`);
    throw new Error(`The source has changed. Update the lists of faults:\n${lines.join('\n')}`);
  }

  for (const name of chosen) {
    const unprovoked = failureOf(SUITES[name]);
    if (unprovoked) throw new Error(`"${name}" fails with no fault planted (${unprovoked}), so it can prove nothing.`);
    console.log(`"${name}" passes with no fault planted.`);
    for (const fault of FAULTS.filter(({ suite = 'sequences' }) => suite === name)) {
      const words = withFault(fault, () => failureOf(SUITES[name]));
      console.log(words ? `  caught: ${fault.name} (${words})` : `  NOT CAUGHT: ${fault.name}`);
      if (!words) process.exitCode = 1;
    }
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
