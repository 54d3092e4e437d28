// Only React's development build reports every kind of hydration mismatch.
import { expect, test } from 'vitest';
import { withChromium } from '../../rig/visit';
import { giveFeedbackWhileNavigating } from './feedback';
import { runNext } from './run-next';

const site = runNext('development');
const visit = withChromium();

test('the provider goes straight into a server layout, and its modals work, with no warning', async () => {
  const page = await visit(site.url);
  await giveFeedbackWhileNavigating(page);
  expect(page.problems).toEqual([]);
});

test('a modal opened before hydration shows after it, with no mismatch', async () => {
  const page = await visit(`${site.url}/probes/on-load`);
  await page.getByRole('alertdialog', { name: 'Welcome' }).getByRole('button', { name: 'OK' }).click();
  await page.getByRole('alertdialog').waitFor({ state: 'detached' });
  // This one only says that hydration took over two seconds, which is up to the machine.
  expect(page.problems.splice(0).filter((text) => !text.includes('is waiting for a provider'))).toEqual([]);
});

test('a page that does differ from its HTML is warned of', async () => {
  const page = await visit(`${site.url}/probes/mismatch`);
  await expect.poll(() => page.problems, { timeout: 60_000 }).toEqual([expect.stringMatching(/hydrat/)]);
  page.problems.length = 0;
});

test('the devtools go straight into a server component, and work where Mermaid is not installed', async () => {
  const page = await visit(`${site.url}/probes/devtools`);
  const toggle = page.getByRole('button', { name: /^Modals/ });
  await toggle.waitFor();
  await page.getByRole('button', { name: 'Start' }).click();
  await page.getByRole('button', { name: 'OK' }).click();
  await toggle.click();
  await page.getByText('first → second').waitFor();
  await page.getByText('npm install -D mermaid').waitFor();
  expect(site.output).not.toMatch(/mermaid/);
});

async function openAboveStreamedPage(query) {
  const page = await visit(`${site.url}/probes/streamed${query}`);
  await page.getByRole('alertdialog', { name: 'Welcome' }).waitFor();
  await page.locator('main[data-mm-covered], [data-mm-covered] main', { hasText: 'Hydrated' }).waitFor();
  return page;
}

test('a modal above a page that has yet to hydrate causes no warning, if an element wraps the page', async () => {
  const page = await openAboveStreamedPage('?wrapped');
  expect(page.problems).toEqual([]);
});

test('with no such element the page is covered and hydrates, but React reports the attribute, as the manual says', async () => {
  const page = await openAboveStreamedPage('');
  expect(page.problems.splice(0)).toEqual([
    expect.stringMatching(/hydrated but some attributes[\s\S]*data-mm-covered=""/),
  ]);
});
