import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { compileSamples } from '../../rig/samples';
import { conformance } from './conformance';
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
});

test("the manual's samples compile against the routers' own types", () => {
  const pages = ['routers.md', 'recipes.md'].map((name) => join(root, 'docs', name));
  const { count, errors } = compileSamples(pages, import.meta.dirname);
  expect(errors).toBe('');
  expect(count).toBeGreaterThan(2);
});
