import { describe, expect, test } from 'vitest';
import { withChromium } from '../../rig/visit';
import { CONDITIONS, conformance } from '../routers/conformance';
import { openTab } from '../routers/tab';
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

describe('the App Router', () => {
  const pages = () => ({ visit, base: `${site.url}/probes/router` });
  conformance(pages, { hasBlocker: false });

  describe.each(CONDITIONS)('%s', (_, conditions) => {
    test.each([
      ['onSubmit', () => modals.confirm('Go?', { onSubmit: () => leave() })],
      ['a form', () => modals.open(Form)],
      ['useActionState', () => modals.open(StatefulForm)],
      ["a flow's task", () => modals.run(flowWith(() => leave()))],
    ])('a server action that redirects from %s closes the modal, and the await ends', async (_, ask) => {
      const tab = await openTab(pages(), conditions);
      await tab.run(`() => (${ask})().outcome.then((outcome) => (window.ended = outcome))`);
      await tab.click('OK');
      await tab.restsAt('a b c');
      await tab.until(() => window.ended).toEqual({ status: 'dismissed', reason: 'api' });
      await tab.back();
      await tab.restsAt('a b');
    });
  });

  test("the client's own redirect() in onSubmit reaches Next through the await", async () => {
    const tab = await openTab(pages(), {});
    await tab.run(async () => await modals.confirm('Go?', { onSubmit: () => redirect('/probes/router/c', 'push') }));
    await tab.click('OK');
    await tab.restsAt('a b c');
  });

  test("the manual's link asks first: Cancel stays, OK leaves", async () => {
    const tab = await openTab(pages(), {});
    await tab.click('Ask, then c');
    await tab.click('Cancel');
    await tab.restsAt('a b');
    await tab.click('Ask, then c');
    await tab.click('OK');
    await tab.restsAt('a b c');
  });

  test('that started first keeps its page through Back, and through a refresh on the spare entry', async () => {
    const tab = await openTab(pages(), { loadsAnew: true });
    await tab.run(() => connect());
    await tab.draft.fill('Unsaved');
    await tab.run(() => ['One', 'Two'].map((title) => modals.confirm(title, { onSubmit: () => router.refresh() })));
    await tab.shows('b', 'One', 'Two');
    await tab.back();
    await tab.shows('b', 'One');
    await tab.click('OK');
    await tab.restsAt('a b');
    expect(await tab.draft.inputValue()).toBe('Unsaved');
    await tab.click('To c');
    await tab.restsAt('a b c');
  });
});
