import { expect, test } from 'vitest';
import { FREE_PAGE, onStage } from '../stage/shell-steps';

const visit = onStage();

const markupOf = (page) => page.evaluate(() => document.documentElement.outerHTML);
const layoutOf = (page) =>
  page.evaluate(() => [
    scrollY,
    ...['header', 'main', '#corner'].map((selector) =>
      document.querySelector(selector).getBoundingClientRect().toJSON(),
    ),
  ]);

/** What is painted uppermost at the middle of an element. */
const paintedOver = (page, selector, { skipLayers = false } = {}) =>
  page.evaluate(
    ([selector, skipLayers]) => {
      const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
      const hits = document.elementsFromPoint(x + width / 2, y + height / 2);
      const hit = hits.find((node) => !(skipLayers && node.closest('.mm-layer')));
      return hit.className || hit.localName;
    },
    [selector, skipLayers],
  );

test.each([
  ['a plain page', ''],
  ['a page that is too short to scroll', 'main p { display: none }'],
  ['a page that always shows its scrollbar', 'html { overflow-y: scroll }'],
  ['a page that clips its body', 'body { overflow-x: hidden }'],
  ['a page with a styled scrollbar', '::-webkit-scrollbar { width: 24px }'],
  ['a right-to-left page', 'html { direction: rtl }'],
])('%s neither moves nor scrolls under a modal', async (_, css) => {
  const { page, open, ended } = await visit();
  await page.addStyleTag({ content: `${css} ` });
  await page.evaluate(() => scrollTo(0, 500));
  const before = await layoutOf(page);
  await open(() => modals.confirm('Publish?'));
  await page.mouse.move(20, 400);
  await page.mouse.wheel(0, 300);
  await page.keyboard.press('PageDown');
  await page.screenshot();
  expect(await layoutOf(page)).toEqual(before);
  await page.keyboard.press('Escape');
  await ended();
  expect(await layoutOf(page)).toEqual(before);
});

test('lockScroll: false lets the page scroll', async () => {
  const { page, open } = await visit();
  await open(() => modals.confirm('Publish?', { settings: { lockScroll: false } }));
  await page.mouse.move(20, 400);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(300);
});

test('stacked modals close in any order: the page is locked until the last, and then as it was', async () => {
  const { page, expectState } = await visit();
  await page.evaluate(() => {
    document.body.style.overflow = 'auto';
    document.body.insertAdjacentHTML('beforeend', '<nav inert></nav><footer style="z-index: 9"></footer>');
  });
  const before = await markupOf(page);
  for (const order of ['ABC', 'CBA', 'BAC', 'BCA']) {
    await page.evaluate(() => {
      window.handles = Object.fromEntries([...'ABC'].map((title) => [title, modals.alert(title)]));
    });
    for (const title of order) {
      await expectState({ locked: true, inert: true });
      await page.evaluate((title) => handles[title].dismiss() ?? handles[title], title);
    }
    expect(await markupOf(page)).toBe(before);
  }
});

test('the page is given back when the provider unmounts', async () => {
  const { page, open, ended } = await visit();
  await open(() => modals.confirm('Publish?'));
  await page.evaluate(() => unmountPage());
  expect(await ended()).toMatchObject(FREE_PAGE);
  expect(await page.locator('.mm-layer, [inert], [data-mm-covered]').count()).toBe(0);
});

test.each([
  ['in a box', ''],
  ['under display: contents', '#root { display: contents }'],
])('a sticky header %s lies under the backdrop, and still over the content', async (_, css) => {
  const { page, open } = await visit();
  await page.addStyleTag({ content: `${css} ` });
  await page.evaluate(() => scrollTo(0, 500));
  await open(() => modals.confirm('Publish?'));
  expect(await paintedOver(page, 'header')).toBe('mm-backdrop');
  expect(await paintedOver(page, 'header', { skipLayers: true })).toBe('header');
});

test('data-mm-keep-alive spares a node deep in the page, and nothing beside it', async () => {
  const { page, open, button, expectState } = await visit();
  await page.locator('#corner').evaluate((corner) => {
    corner.style.zIndex = '100';
    corner.innerHTML = '<button onclick="pageClicks++">Chat</button>';
    corner.toggleAttribute('data-mm-keep-alive');
  });
  await open(() => modals.confirm('Publish?'));
  await button('Chat').click();
  expect(await page.evaluate(() => pageClicks)).toBe(1);
  await expectState({ inert: true, dialogs: ['Publish?'] });
});

test.each([
  ['a flat page', ''],
  ['a page with a raised header', '#root { display: contents }'],
])('on %s, a popup added later works with no z-index, while a new page is covered', async (_, css) => {
  const { page, open, button } = await visit();
  await page.addStyleTag({ content: `${css} ` });
  await open(() => modals.confirm('Publish?'));
  const append = (html) => page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html);
  await append('<div><button style="position: fixed; top: 50%; left: 50%" onclick="pageClicks++">Pick</button></div>');
  await button('Pick').click();
  await append('<nav style="position: fixed; top: 0; width: 100%; z-index: 9">Menu</nav><article>New page</article>');
  expect(await page.locator('nav[data-mm-covered], article[data-mm-covered]').count()).toBe(2);
  expect(await paintedOver(page, 'nav')).toBe('mm-backdrop');
  await button('Pick').click();
  expect(await page.evaluate(() => pageClicks)).toBe(2);
  await page.evaluate(() => modals.stop());
  await expect.poll(() => page.locator('[data-mm-covered]').count()).toBe(0);
});

test('a container within the page holds the modal, and all around it is covered', async () => {
  const { page, open, button, expectState, ended } = await visit();
  await page.evaluate(() => {
    const container = Object.assign(document.createElement('div'), { id: 'container' });
    document.querySelector('header').after(container);
    renderPage({ container });
  });
  await open(() => modals.confirm('Publish?'));
  expect(await page.locator('#container .mm-panel').count()).toBe(1);
  expect(await paintedOver(page, '#corner')).toBe('mm-backdrop');
  await expectState({ inert: true });
  await button('OK').click();
  expect(await ended()).toEqual({ ...FREE_PAGE, result: true, focus: 'Open' });
});

test('a container in a shadow root works, with Tab wrapping', async () => {
  const { page, open, ended } = await visit();
  await page.evaluate(() => {
    const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    renderPage({ container: shadow.appendChild(document.createElement('div')) });
  });
  await open(() => modals.confirm({ title: 'Delete?', destructive: true }));
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Enter');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: true, focus: 'Open' });
});

test('a modal whose shell renders in place can be used above a default one', async () => {
  const { page, open, button, expectState } = await visit();
  await open(() => modals.confirm('Publish?'));
  await page.evaluate(
    () => void modals.open(Form, {}, { shell: InPlaceShell, closeDelay: 0 }).then((answer) => (window.answer = answer)),
  );
  await page.getByLabel('Name').pressSequentially('Ada');
  await button('Save').click();
  await expect.poll(() => page.evaluate(() => window.answer), { timeout: 5000 }).toBe('saved');
  await expectState({ dialogs: ['Publish?'] });
});
