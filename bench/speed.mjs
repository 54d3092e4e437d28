import { interleave, median } from './rounds.mjs';
import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const US = 'modal-machine';
const PEERS = ['react-call', 'overlay-kit', 'nice-modal-react'];
/** A `useState`: what the clicks, React and the benchmark itself cost. */
const FLOOR = 'no library';
const LIBRARIES = [US, ...PEERS];

const medians = async (runs) => (await interleave(runs)).map(median);

async function withTabs(stage, entrants, work) {
  const tabs = await Promise.all(entrants.map(([library, variant]) => stage.enter({ library, variant })));
  await work(tabs);
  await Promise.all(tabs.map(({ page }) => page.close()));
}

const timeCycles = (stage, title, { libraries = [...LIBRARIES, FLOOR], variant = 'bare', depth = 0, cycles }) =>
  withTabs(
    stage,
    libraries.map((library) => [library, variant]),
    async (tabs) => {
      for (const tab of tabs) await tab.measure('deepen', depth);
      const times = await medians(tabs.map((tab) => () => tab.measure('cycle', cycles)));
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
    const times = await medians(counts.map((count) => () => tab.measure('drain', count)));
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
