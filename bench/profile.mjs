import { SourceMap } from 'node:module';
import { basename } from 'node:path';
import { enterLargePage } from './frames.mjs';
import { openStage } from './stage.mjs';
import { printTable } from './table.mjs';

const library = 'modal-machine';

const small = (variant, depth, name, count) => ({
  folder: 'page',
  async enter(stage) {
    const { page, measure } = await stage.enter({ library, variant });
    await measure('deepen', depth);
    return { page, play: () => measure(name, count) };
  },
});

const large = {
  folder: 'large-page',
  async enter(stage) {
    const { page, cycle } = await enterLargePage(stage, library, 20_000);
    async function play() {
      for (let count = 0; count < 10; count++) await cycle();
    }
    return { page, play };
  },
};

const SCENES = {
  bare: small('bare', 0, 'cycle', 3000),
  deep: small('bare', 100, 'cycle', 1000),
  shell: small('framed', 0, 'cycle', 500),
  queue: small('queued', 0, 'drain', 1000),
  large,
};

const ownerOf = (file) => file.match(/node_modules\/((?:@[^/]+\/)?[^/]+)|(machines|src\/\w+)/)?.findLast(Boolean);

/** Prints where our time goes in one scene, by package and by function. */
export async function printProfile(scene = 'bare') {
  if (!SCENES[scene]) throw new Error(`There is no scene "${scene}". Choose from: ${Object.keys(SCENES).join(', ')}.`);
  const stage = await openStage({ page: SCENES[scene].folder, minify: false });
  const { page, play } = await SCENES[scene].enter(stage);
  await play();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
  await play();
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
