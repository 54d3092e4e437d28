import { expect, test } from 'vitest';
import { withChromium } from '../../rig/visit';
import { giveFeedbackWhileNavigating } from './feedback';
import { runNext } from './run-next';

const site = runNext('production');
const visit = withChromium();

const get = async (path) => (await fetch(site.url + path)).text();

test('a modal keeps its text and its promise through navigation, and each new page is covered', async () => {
  await giveFeedbackWhileNavigating(await visit(site.url));
});

// Next gives each of these a copy of the library, which lasts from request to request.
test.each(['server-component', 'route-handler', 'client-component'])(
  'what a %s opens on the server is dismissed, does not pile up, and reaches no other request',
  async (probe) => {
    const ask = (secret) => get(`/probes/${probe}?secret=${secret}`);
    const secrets = ['secret-of-ada', 'secret-of-bob', 'secret-of-cy', 'secret-of-di'];
    const together = await Promise.all(secrets.slice(0, -1).map(ask));
    const responses = [...together, await ask(secrets.at(-1))];

    for (const [index, html] of responses.entries()) {
      expect(html).toContain('<output>found 0, left 0, kept 0, answer false</output>');
      expect(html).not.toMatch(/role="\w*dialog"/);
      expect(secrets.filter((secret) => secret !== secrets[index] && html.includes(secret))).toEqual([]);
    }
    expect(site.output).not.toMatch(/error|warning|modal-machine:/i);
  },
);

test("a controller's and a scope's modals end with their page", async () => {
  const page = await visit(`${site.url}/probes/owned`);
  const leave = page.getByRole('link', { name: 'Leave' });
  await leave.waitFor();
  expect(await page.locator('[role$=dialog]').count()).toBe(2);
  await leave.click();
  await page.getByRole('heading', { name: 'Settings' }).waitFor();
  await expect.poll(() => page.locator('.mm-layer, [inert], [data-mm-covered]').count(), { timeout: 60_000 }).toBe(0);
});
