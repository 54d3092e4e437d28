// The covered page is not `inert`, so each way into it is tried.
import { expect, test } from 'vitest';
import { onStage } from '../stage/shell-steps';

const visit = onStage();

const addToPage = (page, html) =>
  page.evaluate((html) => document.querySelector('main').insertAdjacentHTML('afterbegin', html), html);

/** The names that Chromium gives a screen reader. */
async function namesHeard(page) {
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  return nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
}

test('before the first frame, the page is under the backdrop, hidden from screen readers, and takes no focus', async () => {
  const { page, open } = await visit();
  await open(() => {
    requestAnimationFrame(() => {
      const other = document.getElementById('other');
      const { x, y } = other.getBoundingClientRect();
      other.focus();
      const isHidden = other.closest('[aria-hidden=true]') !== null;
      window.first = [document.elementFromPoint(x + 5, y + 5).className, isHidden, pageState().focus];
    });
    return modals.confirm('Publish?');
  });
  expect(await page.evaluate(() => first)).toEqual(['mm-backdrop', true, 'OK']);
});

test('a screen reader finds the modal and the live regions, and nothing else of the page', async () => {
  const { page, open } = await visit();
  await addToPage(
    page,
    '<section>Loose words <p aria-live="polite">Three results <a href="#all">All</a></p></section>',
  );
  await open(() => modals.confirm('Publish?'));
  const names = (await namesHeard(page)).join();
  expect(names).toMatch(/Publish\?/);
  expect(names).toMatch(/Three results/);
  expect(names).not.toMatch(/Apollo|Projects|Other|Paragraph|All/);
});

test.each([
  ['a plain page', ''],
  ['a page with a live region', '<div tabindex="0"><p role="status"></p></div>'],
  ['a page with a positive tabindex', '<button tabindex="1">First</button>'],
  ['a page with a frame', '<iframe srcdoc="<button>Inner</button>"></iframe>'],
])('on %s, Tab stays in the modal, even once focus has been lost', async (_, html) => {
  const { page, open } = await visit();
  await addToPage(page, html);
  await open(() => modals.confirm('Publish?'));
  const isInModal = () => page.evaluate(() => document.activeElement.closest('.mm-panel') !== null);
  for (const key of ['Tab', 'Shift+Tab']) {
    // Tab goes on from a selection, as it does after a search in the page.
    await page.evaluate(() => {
      document.activeElement.blur();
      getSelection().selectAllChildren(document.querySelector('h1'));
    });
    for (let count = 0; count < 3; count++) {
      await page.keyboard.press(key);
      expect(await isInModal()).toBe(true);
    }
  }
});

test('an access key, or a press on what shows through, does nothing on the page', async () => {
  const { page, open, expectState } = await visit();
  await addToPage(page, '<button id="through" popover="manual" accesskey="k" onclick="pageClicks++">Through</button>');
  await open(() => modals.confirm('Publish?'));
  await page.evaluate(() => {
    through.style.margin = '0';
    through.showPopover();
  });
  await page.keyboard.press('Alt+k');
  await expectState({ focus: 'OK' });
  await page.mouse.click(10, 10);
  expect(await page.evaluate(() => pageClicks)).toBe(0);
});

test('Select All takes none of the covered page', async () => {
  const { page, open } = await visit();
  await open(() => modals.confirm('Publish?'));
  await page.keyboard.press('ControlOrMeta+a');
  const selected = await page.evaluate(() => `${getSelection()}`);
  expect(selected).toContain('Publish?');
  expect(selected).not.toContain('Apollo');
});

test('a skip link that lies off screen in the body is covered like the rest', async () => {
  const { page, open } = await visit();
  const link = '<a href="#root" style="position: absolute; left: -999px">Skip</a>';
  await page.evaluate((html) => document.body.insertAdjacentHTML('afterbegin', html), link);
  await open(() => modals.confirm('Publish?'));
  expect(await namesHeard(page)).not.toContain('Skip');
});
