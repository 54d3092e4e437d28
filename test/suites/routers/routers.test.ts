import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { compileSamples } from '../../rig/samples';
import { CONDITIONS, conformance } from './conformance';
import { serveApp } from './serve-app';
import { openTab } from './tab';

describe.each([
  ['React Router 7', 'react-router', [{ find: /^react-router(?=\/|$)/, replacement: 'react-router-7' }]],
  ['React Router 8', 'react-router', []],
  ['TanStack Router', 'tanstack', []],
])('%s', (_, app, alias) => {
  const site = serveApp(app, alias);
  conformance(site, { hasBlocker: true });

  test('that started first keeps its page through a Back that cannot be cancelled', async () => {
    const tab = await openTab(site(), { connectsLate: true });
    await tab.draft.fill('Unsaved');
    await tab.run(() => ['One', 'Two'].map((title) => modals.confirm(title)));
    await tab.shows('b', 'One', 'Two');
    await tab.back();
    await tab.shows('b', 'One');
    await tab.back();
    await tab.restsAt('a b');
    expect(await tab.draft.inputValue()).toBe('Unsaved');
  });

  if (app !== 'react-router') return;

  test.each(CONDITIONS)("the manual's step in the URL follows the flow, links and Back, %s", async (_, conditions) => {
    const tab = await openTab(site(), conditions);
    const isAt = (step) =>
      tab
        .until(() => [location.search, ...[...document.querySelectorAll('h2')].map((title) => title.textContent)])
        .toEqual([`?step=${step}`, step]);
    await tab.run(async () => (window.answers = await runCheckout()));
    await isAt('one');
    await tab.page.getByRole('textbox', { name: 'one' }).fill('Kept');
    for (const [click, step] of [
      ['From one to three', 'one'],
      ['From one to none', 'one'],
      ['From one to one', 'one'],
      ['Finish one', 'two'],
      ['Finish two', 'three'],
      ['From three to one', 'one'],
      ['From one to three', 'three'],
    ]) {
      await tab.click(click);
      await isAt(step);
    }
    for (const step of ['two', 'one']) {
      await tab.back();
      await isAt(step);
    }
    expect(await tab.page.getByRole('textbox', { name: 'one' }).inputValue()).toBe('Kept');
    for (const step of ['one', 'two', 'three']) await tab.click(`Finish ${step}`);
    await tab.restsAt('a b');
    await tab.until(() => window.answers).toEqual({ one: 'one', two: 'two', three: 'three' });
  });
});

test("the manual's samples compile against the routers' own types", () => {
  const pages = ['routers.md', 'recipes.md'].map((name) => join(root, 'docs', name));
  const { count, errors } = compileSamples(pages, import.meta.dirname);
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(2);
});
