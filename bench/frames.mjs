import { interleave, median } from './rounds.mjs';
import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const US = 'modal-machine';
const PEERS = ['MUI', 'Base UI', 'Radix', 'Ariakit'];

/** Opens a tab, and gives the function that opens and closes its dialog once, with real clicks. */
export async function enterLargePage(stage, library, elements) {
  const { page } = await stage.enter({ library, elements });
  const devtools = await page.context().newCDPSession(page);
  // The thread's own clock stands still while other processes have the core.
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function busyTime() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  async function click(selector) {
    const { x, y } = await page.evaluate((css) => document.querySelector(css).getBoundingClientRect(), selector);
    await page.mouse.move(x + 5, y + 5);
    await page.mouse.down();
    await page.evaluate(() => rest());
    const before = await busyTime();
    await page.mouse.up();
    const frame = await page.evaluate(() => frameTime.then((time) => rest().then(() => time)));
    return { frame, busy: (await busyTime()) - before };
  }

  async function cycle() {
    const opening = await click('#open');
    const closing = await click('[data-name] button');
    return [opening.frame, closing.frame, opening.busy + closing.busy];
  }
  return { page, cycle };
}

/** `baseline` is the folder of another checkout, whose shell then runs beside this one's. */
export async function printFrames(baseline) {
  const stage = await openStage({ page: 'large-page' });
  const other = baseline && (await openStage({ page: 'large-page', checkout: baseline }));
  const entrants = [US, ...PEERS].map((library) => ({ name: library, library, stage }));
  if (other) entrants.push({ name: 'baseline', library: US, stage: other });
  try {
    for (const elements of [2000, 20_000]) {
      const tabs = await Promise.all(entrants.map(({ stage, library }) => enterLargePage(stage, library, elements)));
      const samples = await interleave(tabs.map(({ cycle }) => cycle));
      await Promise.all(tabs.map(({ page }) => page.close()));
      const rows = samples.map((cycles, n) => [
        entrants[n].name,
        ...[0, 1, 2].map((column) => median(cycles.map((times) => times[column])).toFixed(1)),
      ]);
      printTable([`${elements} elements, ms`, 'click to frame, opening', 'closing', 'main thread in all'], rows);
    }
  } finally {
    await stage.close();
    await other?.close();
  }
}
