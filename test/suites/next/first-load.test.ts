import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { testFirstLoad } from '../../lazy/first-load';
import { launchChromium } from '../../rig/chromium';
import { runNext } from './run-next';

function replaceApp(folder) {
  for (const name of ['app', 'instrumentation-client.ts']) rmSync(join(folder, name), { recursive: true });
  cpSync(join(import.meta.dirname, 'first-load'), join(folder, 'app'), { recursive: true });
  cpSync(join(import.meta.dirname, '../../lazy/pages/app.tsx'), join(folder, 'app/app.tsx'));
}

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.each(['turbopack', 'webpack'])('the lazy entry in a server layout, built by %s', (bundler) => {
  const site = runNext('production', { name: `first-load-${bundler}`, adapt: replaceApp, flags: [`--${bundler}`] });

  testFirstLoad(
    () => browser.newPage(),
    () => site.url,
  );

  test('no script for the browser has anything of the devtools in that layout', () => {
    const folder = join(site.folder, '.next/static');
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
    const having = (sign) => files.filter((file) => sign.test(readFileSync(join(folder, file), 'utf8')));
    expect(having(/mm-panel/)).not.toEqual([]);
    expect(having(/mm-devtools|mermaid/i)).toEqual([]);
  });
});
