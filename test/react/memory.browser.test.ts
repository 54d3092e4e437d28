import { expect, test } from 'vitest';
import { inChromium } from '../rig/chromium';

// React's development build keeps timing records of its own.
const { visit } = inChromium(new URL('./pages/memory.tsx', import.meta.url), { production: true });

const ROUND = 'ok,,rejected no,Ada,false,ok,gone,gone,gone';
const MEGABYTE = 1_000_000;

async function gauge(path) {
  const page = await visit(path, { reducedMotion: 'reduce' });
  const devTools = await page.context().newCDPSession(page);

  async function cycle(count, leak?: string) {
    // In batches, as no app opens them all in one task.
    for (let left = count; left > 0; left -= 500) {
      expect(await page.evaluate((args) => window.cycle(...args), [Math.min(left, 500), leak])).toEqual([ROUND]);
    }
  }

  async function measure() {
    // React DOM remembers the last text field that had focus, and with it the modal around that field.
    await page.getByLabel('Search').focus();
    await page.getByLabel('Search').blur();
    // On Linux, a timer holds what had focus for 100 ms, to tell a screen reader if that has gone.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
    // Chromium holds on to removed nodes until the next frame, and frees the DOM in a later pass than its wrappers.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devTools.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
    return { bytes: usedSize, nodes, listeners: jsEventListeners };
  }

  /** By how much each figure is higher after the work. */
  async function growth(work) {
    const before = await measure();
    await work();
    const after = await measure();
    return Object.fromEntries(Object.keys(before).map((name) => [name, after[name] - before[name]]));
  }

  return { page, cycle, growth };
}

test('the heap grows less than 1 MB over 50,000 modals', { timeout: 600_000 }, async ({ annotate }) => {
  const { cycle, growth } = await gauge('/bare');
  // Most of what the heap gains at first is code that V8 compiles.
  await cycle(5000);
  const { bytes } = await growth(() => cycle(50_000));
  await annotate(`The heap grew by ${bytes} bytes.`);
  expect(bytes).toBeLessThan(MEGABYTE);
});

test('no node or listener remains after 1,000 modals in the default shell', { timeout: 300_000 }, async () => {
  const { page, cycle, growth } = await gauge('/');
  const grown = await growth(async () => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await cycle(20);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await cycle(980);
  });
  expect(grown).toMatchObject({ nodes: 0, listeners: 0 });
});

// The page leaks once in each `onClosed`, which seven modals of a round have.
test('the gauges show a leak that the page plants', async () => {
  const { cycle, growth } = await gauge('/bare');
  await cycle(20);
  expect(await growth(() => cycle(10, 'node'))).toMatchObject({ nodes: 7, listeners: 0 });
  expect(await growth(() => cycle(10, 'listener'))).toMatchObject({ nodes: 0, listeners: 7 });
  expect((await growth(() => cycle(10, 'memory'))).bytes).toBeGreaterThan(MEGABYTE);
});
