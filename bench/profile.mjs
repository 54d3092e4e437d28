import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const SCENES = {
  bare: ['bare', 0, 'cycle', 3000],
  deep: ['bare', 100, 'cycle', 1000],
  shell: ['framed', 0, 'cycle', 500],
  queue: ['queued', 0, 'drain', 1000],
};

const ownerOf = (file) => file.match(/node_modules\/((?:@[^/]+\/)?[^/]+)|(machines|src\/\w+)/)?.findLast(Boolean);

/** Prints where our time goes in one scene, by package and by function. */
export async function printProfile(scene = 'bare') {
  if (!SCENES[scene]) throw new Error(`There is no scene "${scene}". Choose from: ${Object.keys(SCENES).join(', ')}.`);
  const [variant, depth, name, count] = SCENES[scene];
  const stage = await openStage({ minify: false });
  const { page, measure } = await stage.enter({ library: 'modal-machine', variant });
  await measure('deepen', depth);
  await measure(name, count);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
  await measure(name, count);
  const { nodes } = (await devtools.send('Profiler.stop')).profile;
  const map = new SourceMap(await page.evaluate(async () => (await fetch(`${document.scripts[0].src}.map`)).json()));
  await stage.close();

  const sourceOf = ({ lineNumber, columnNumber }) => map.findEntry(lineNumber, columnNumber);
  const owner = (frame) => (frame.url ? (ownerOf(sourceOf(frame).originalSource ?? '') ?? 'benchmark') : 'browser');
  const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)');
  const total = busy.reduce((sum, { hitCount }) => sum + hitCount, 0);
  function printShares(title, label) {
    const hits = new Map();
    for (const { callFrame, hitCount } of busy)
      hits.set(label(callFrame), (hits.get(label(callFrame)) ?? 0) + hitCount);
    const top = [...hits].sort(([, a], [, b]) => b - a).slice(0, 25);
    printTable(
      [title, '% of time'],
      top.map(([key, count]) => [key, ((count / total) * 100).toFixed(1)]),
    );
  }
  printShares('Package', owner);
  printShares(
    'Function',
    (frame) =>
      `${frame.functionName || `line ${sourceOf(frame).originalLine + 1} of ${basename(sourceOf(frame).originalSource ?? '')}`} (${owner(frame)})`,
  );
}
