import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const US = 'modal-machine';
const PEERS = ['react-call', 'overlay-kit', 'nice-modal-react'];
/** A `useState`: what the clicks, React and the benchmark itself cost. */
const FLOOR = 'no library';
const LIBRARIES = [US, ...PEERS];
const WARM_UPS = 3;
const ROUNDS = 15;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Gives each run's median. The runs take turns, and each round starts with another, so that drift favours none. */
async function interleave(runs) {
  const samples = runs.map(() => []);
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const index = (round + turn) % runs.length;
      samples[index].push(await runs[index]());
    }
  }
  return samples.map((values) => median(values.slice(WARM_UPS)));
}

async function withTabs(stage, entrants, work) {
  const tabs = await Promise.all(entrants.map(([library, variant]) => stage.enter(library, variant)));
  await work(tabs);
  await Promise.all(tabs.map(({ page }) => page.close()));
}

const timeCycles = (stage, title, { libraries = [...LIBRARIES, FLOOR], variant = 'bare', depth = 0, cycles }) =>
  withTabs(
    stage,
    libraries.map((library) => [library, variant]),
    async (tabs) => {
      for (const tab of tabs) await tab.measure('deepen', depth);
      const times = await interleave(tabs.map((tab) => () => tab.measure('cycle', cycles)));
      const fastestPeer = Math.min(...times.filter((_, n) => PEERS.includes(libraries[n])));
      const rows = times.map((time, n) => [libraries[n], Math.round(time), (time / fastestPeer).toFixed(2)]);
      printTable([title, 'µs', '÷ fastest peer'], rows);
    },
  );

function countRenders(stage) {
  const depths = [1, 10, 100];
  const entrants = [[US, 'framed'], ...LIBRARIES.map((library) => [library, 'bare'])];
  return withTabs(stage, entrants, async (tabs) => {
    const rows = entrants.map(([library, variant]) => [variant === 'framed' ? `${library}, with its shell` : library]);
    for (const [n, tab] of tabs.entries()) {
      for (const depth of depths) {
        await tab.measure('deepen', depth);
        rows[n].push(await tab.measure('otherRenders'));
      }
    }
    printTable(['Renders of other contents in a cycle', ...depths.map((depth) => `above ${depth}`)], rows);
  });
}

const timeDrains = (stage) =>
  withTabs(stage, [[US, 'queued']], async ([tab]) => {
    const counts = [100, 1000];
    const times = await interleave(counts.map((count) => () => tab.measure('drain', count)));
    const rows = times.map((time, n) => [counts[n], Math.round(time), (time / times[0]).toFixed(1)]);
    printTable(['Queued modals drained', 'ms', '÷ 100'], rows);
  });

export async function printSpeed() {
  const stage = await openStage();
  console.log(`Chromium ${stage.version}`);
  try {
    await timeCycles(stage, 'Open, answer and unmount', { cycles: 300 });
    await timeCycles(stage, 'The same above 100 open modals', { cycles: 100, depth: 100 });
    const framed = { libraries: [US, 'react-call'], variant: 'framed', cycles: 50 };
    await timeCycles(stage, 'With a shell (ours; Radix Dialog)', framed);
    await countRenders(stage);
    await timeDrains(stage);
  } finally {
    await stage.close();
  }
}
