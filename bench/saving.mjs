import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const ROUNDS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** The mean of the 20 steps that end at this one, since the clock is coarse. */
const around = ({ times }, step) => mean(times.slice(step - 20, step));

const ROWS = [
  ['The step that answers a 1 MB table, ms', 'table', ({ times }) => times[0]],
  ['Each step after it, ms', 'table', ({ times }) => mean(times.slice(1))],
  ['A `keepDraft` after it, ms', 'table', ({ draft }) => draft],
  ['`setItem` alone with that record, ms', 'table', ({ write }) => write],
  ['Step 50, ms', 'long', (run) => around(run, 50)],
  ['Step 500, ms', 'long', (run) => around(run, 500)],
  ['Step 500 against step 50', 'long', (run) => around(run, 500) / around(run, 50)],
  ['Its record against that one', 'long', ({ sizes }) => sizes[499] / sizes[49]],
];

const COLUMNS = {
  '`sessionStorage`': { flow: 'setupFlow', storage: 'session' },
  'the same, a plain machine': { flow: 'plain', storage: 'session' },
  IndexedDB: { flow: 'setupFlow', storage: 'indexed' },
  unsaved: { flow: 'setupFlow' },
};

/** With a checkout, it measures that one's library. */
export async function printSaving(checkout) {
  const stage = await openStage({ page: 'saving', checkout });
  const { measure } = await stage.enter({});
  const columns = Object.values(COLUMNS).map((setting) => ({ setting, table: [], long: [] }));
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const column of columns) {
      for (const scene of ['table', 'long']) {
        const run = await measure(scene, column.setting);
        if (round > 0) column[scene].push(run);
      }
    }
  }
  await stage.close();
  const cell = (value) => (Number.isNaN(value) ? '' : value.toFixed(1));
  const rows = ROWS.map(([name, scene, read]) => [
    name,
    ...columns.map((column) => cell(median(column[scene].map(read)))),
  ]);
  printTable([`Saving, in Chromium ${stage.version}`, ...Object.keys(COLUMNS)], rows);
}
