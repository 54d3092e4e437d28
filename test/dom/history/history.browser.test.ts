import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const { visit } = inChromium(new URL('./page.tsx', import.meta.url));

describe.each([
  ['with', () => {}],
  ['without', () => Object.defineProperty(window, 'navigation', { value: undefined })],
])("the browser's Back, %s the Navigation API", (variant, prepare) => {
  /** Starts on page b, having come from page a. */
  async function start() {
    const page = await visit('/a');
    await page.addInitScript(prepare);
    await page.reload();
    const click = (name) => page.getByText(name, { exact: true }).click();
    await click('To b');

    const look = () => ({
      page: `${location.pathname} ${document.querySelector('h1')?.textContent}`,
      modals: [...document.querySelectorAll('h2')].map((heading) => heading.textContent),
      onOurEntry: Boolean(history.state?.['modal-machine']),
    });
    const sees = (name, modals = [], onOurEntry = variant === 'without' && modals.length > 0) =>
      expect.poll(() => page.evaluate(look)).toEqual({ page: `/${name} Page ${name}`, modals, onOurEntry });
    await sees('b');
    return { page, click, sees, back: () => page.goBack(), forward: () => page.goForward() };
  }

  test('closes only the top modal, and the router does not notice', async () => {
    const { page, sees, back } = await start();
    const loads = await page.evaluate(() => {
      modals.confirm('Lower');
      window.upper = modals.confirm('Upper').outcome;
      return window.loads;
    });
    await sees('b', ['Lower', 'Upper']);
    await back();
    await sees('b', ['Lower']);
    await back();
    await sees('b');
    expect(await page.evaluate(async () => [await upper, loads])).toEqual([
      { status: 'dismissed', reason: 'back' },
      loads,
    ]);
    await back();
    await sees('a');
  });

  test('honours the guard', async () => {
    const { page, click, sees, back } = await start();
    await page.evaluate(() => void modals.alert('Form', { beforeDismiss: ({ modals }) => modals.confirm('Discard?') }));
    await sees('b', ['Form']);
    await back();
    await sees('b', ['Form', 'Discard?']);
    await click('Cancel');
    await sees('b', ['Form']);
    await back();
    await sees('b', ['Form', 'Discard?']);
    await page.getByRole('alertdialog', { name: 'Discard?' }).getByText('OK').click();
    await sees('b');
    await back();
    await sees('a');
  });

  test('steps a flow back, also after a reload, and then ends it', async () => {
    const { page, sees, back } = await start();
    await page.evaluate(() => void runWizard());
    await page.getByRole('textbox').press('Enter');
    await sees('b', ['Second']);
    await page.reload();
    await sees('b', ['Second']);
    await back();
    await sees('b', ['First']);
    await back();
    await sees('b');
    await back();
    await sees('a');
  });

  test.each([
    ['its button', ({ click }) => click('Cancel')],
    ['dismissAll', ({ page }) => page.evaluate(() => modals.dismissAll())],
    ['a reload', ({ page }) => page.reload()],
  ])('leaves no dead entry after closing by %s', async (_, close) => {
    const tab = await start();
    await tab.click('Leave');
    await tab.sees('b', ['Leave?']);
    await close(tab);
    await tab.sees('b');
    await tab.back();
    await tab.sees('a');
  });

  test('a navigation right after the await lands on the new page, and stays', async () => {
    const { page, click, sees, back } = await start();
    await click('Leave');
    await click('OK');
    await sees('c');
    // A late move of ours would have come before this modal's own.
    await page.evaluate(() => modals.alert('Brief', { timeout: 50 }));
    await sees('c');
    await back();
    await sees('b');
    await back();
    await sees('a');
  });

  test.each(['zoom', 'none'])(
    'a link that closes its modal leaves no entry between the pages (%s)',
    async (animation) => {
      const { page, click, sees, back, forward } = await start();
      await page.evaluate((animation) => void modals.open(Links, {}, { settings: { animation } }), animation);
      await click('Close and go');
      await sees('c');
      await back();
      await sees('b');
      await forward();
      await sees('c');
      await back();
      await sees('b');
      await back();
      await sees('a');
    },
  );

  test('still closes a modal that has outlived a navigation', async () => {
    const { page, click, sees, back } = await start();
    await page.evaluate(() => void modals.open(Links));
    await click('Stay open');
    await sees('c', ['Links']);
    await back();
    await sees('c');
  });

  test('is left alone after disconnecting', async () => {
    const { page, click, sees, back } = await start();
    await page.evaluate(() => disconnect());
    await click('Leave');
    await sees('b', ['Leave?'], false);
    await back();
    await sees('a', ['Leave?'], false);
  });
});
