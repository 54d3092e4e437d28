// Only React's development build reports every kind of hydration mismatch.
import { expect, test } from 'vitest';
import { withChromium } from '../package/visit';
import { giveFeedbackWhileNavigating } from './feedback';
import { runNext } from './run-next';

const site = runNext('development');
const visit = withChromium();

test('the provider goes straight into a server layout, and its modals work, with no warning', async () => {
  const page = await visit(site.url);
  await giveFeedbackWhileNavigating(page);
  expect(page.problems).toEqual([]);
});

test('a modal opened before hydration shows after it, with no warning', async () => {
  const page = await visit(`${site.url}/probes/on-load`);
  await page.getByRole('alertdialog', { name: 'Welcome' }).getByRole('button', { name: 'OK' }).click();
  await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  expect(page.problems).toEqual([]);
});

test('a page that does differ from its HTML is warned of', async () => {
  const page = await visit(`${site.url}/probes/mismatch`);
  await expect.poll(() => page.problems, { timeout: 60_000 }).toEqual([expect.stringMatching(/hydrat/)]);
  page.problems.length = 0;
});
