import { expect, test } from 'vitest';
import { expectSeen, onStage, PHONE } from '../stage/shell-steps';

const visit = onStage();
const markup = (html) => modals.open(Markup, { html });

test('a table keeps an amount on one line beside a long cell', async () => {
  const { page, open } = await visit(PHONE);
  await open(markup, `<table><tr><td>${'A long description. '.repeat(20)}<td><span>$1,250.00</span></table>`);
  expect(await page.getByText('$1,250.00').evaluate((node) => node.getClientRects().length)).toBe(1);
});

const popupAt = (place) =>
  `<h2>Day</h2><div style="position:relative">Field<button style="position:absolute;${place}">Popup</button></div>`;

test.each(['bottom:8rem', 'top:8rem', 'left:28rem'])('a popup at %s reaches out of a short panel', async (place) => {
  const { open, button, panel } = await visit();
  await open(markup, popupAt(place));
  await expectSeen(button('Popup'));
  expect(await panel.evaluate((node) => node.scrollTop + node.scrollLeft)).toBe(0);
});

test.each([
  ['a popup that would leave the screen', popupAt('top:50rem'), 'scrollTop'],
  ['a long line of code', `<pre>${'let a = 1; '.repeat(30)}</pre>`, 'scrollLeft'],
  [
    'content that overflows its wrapper',
    '<div style="height:3rem"><div style="height:60rem"></div></div>',
    'scrollTop',
  ],
])('%s is reached by scrolling', async (_, html, offset) => {
  const { open, panel } = await visit();
  await open(markup, html);
  await panel.evaluate((node) => node.scrollTo(50, 50));
  expect(await panel.evaluate((node, offset) => node[offset], offset)).toBe(50);
});

test.each([
  ['a click', 'top:50rem', (field) => field.click()],
  ['a key', 'left:60rem', (field) => field.press('ArrowDown')],
])('a popup that %s reveals off the screen is reached by scrolling', async (_, place, reveal) => {
  const { page, open, button, panel } = await visit();
  const show = "this.nextSibling.style.display='block'";
  await open(
    markup,
    popupAt(`display:none;${place}`).replace('Field', `<input onclick="${show}" onkeydown="${show}">`),
  );
  await expect.poll(() => panel.evaluate((node) => getComputedStyle(node).overflow)).toBe('visible');
  await reveal(page.getByRole('textbox'));
  await expect.poll(() => panel.evaluate((node) => getComputedStyle(node).overflow)).toBe('auto');
  await button('Popup').scrollIntoViewIfNeeded();
  await expectSeen(button('Popup'));
});

test('a short panel scrolls once its content has grown, and rounds the corners of what fills it', async () => {
  const { page, open, panel } = await visit();
  const overflow = () => expect.poll(() => panel.evaluate((node) => getComputedStyle(node).overflow));
  const restyle = (css) => page.evaluate((css) => Object.assign(part.style, { cssText: css }).length, css);
  await open(markup, '<div id="part">Text</div>');
  await overflow().toBe('visible');
  await restyle('height:60rem');
  await overflow().toBe('auto');
  await restyle('');
  await overflow().toBe('visible');
  await restyle('margin:-1.5rem -1.5rem 0;height:5rem;background:teal');
  await overflow().toBe('auto');
});

test('the question of a choice among twelve can be read, and each choice reached', async () => {
  const { page, open, button } = await visit(PHONE);
  const choices = Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`c${n}`, `Choice ${n}`]));
  await open((choices) => modals.choose({ title: 'Move to', message: 'Which folder?', choices }), choices);
  for (const text of ['Move to', 'Which folder?']) await expectSeen(page.getByText(text));
  for (const label of [...Object.values(choices), 'Cancel']) {
    await page.keyboard.press('Tab');
    await expectSeen(button(label).and(page.locator(':focus')));
  }
});

test.each([
  ['a long form', () => modals.open(LongForm)],
  ["a flow's long step", () => modals.run(wizard)],
])('in %s the header and footer stay, and Tab shows every field both ways', async (name, action) => {
  const { page, open, button, expectState } = await visit(PHONE);
  await open(action);
  if (name.includes('flow')) await button('Save').click();
  await page.getByRole('dialog', { name: 'Shipping address' }).waitFor();
  await expectState({ focus: 'Name' });
  // No hand tabs past the fold while the panel is still growing, but a test can.
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  await page.locator('[data-mm-stuck=bottom]').waitFor();
  for (const key of ['Tab', 'Shift+Tab']) {
    for (let stop = 0; stop < 23; stop++) {
      await page.keyboard.press(key);
      await expectSeen(page.locator('input:focus'));
      if (stop === 12) for (const part of [page.getByText('Shipping address'), button('Save')]) await expectSeen(part);
    }
  }
});

test('a title too long to leave room scrolls away, and the buttons stay', async () => {
  const { page, open, panel, button } = await visit(PHONE);
  await open(() => modals.confirm({ title: 'A long title. '.repeat(30), message: 'Text. '.repeat(900) }));
  await panel.evaluate((node) => node.scrollTo(0, 900));
  expect((await page.locator('.mm-title').boundingBox()).y).toBeLessThan(-800);
  await expectSeen(button('OK'));
});

test("nothing scrolls through a sheet's safe area, or above its header", async () => {
  const { page, open, panel, button } = await visit(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { bottom: 34 } });
  await open(() =>
    modals.confirm({ title: 'Terms', message: 'Text. '.repeat(900) }, { settings: { position: 'bottom' } }),
  );
  await expectSeen(button('OK'));
  const [sheet, ok] = [await panel.boundingBox(), await button('OK').boundingBox()];
  expect(ok.y + ok.height).toBeLessThanOrEqual(640 - 34);
  const strips = [
    { x: 0, y: sheet.y, width: 340, height: 56 },
    { x: 0, y: ok.y, width: 340, height: 640 - ok.y },
  ];
  const picture = async () =>
    Buffer.concat([await page.screenshot({ clip: strips[0] }), await page.screenshot({ clip: strips[1] })]);
  const before = await picture();
  await panel.evaluate((node) => node.scrollTo(0, 211));
  expect((await picture()).equals(before)).toBe(true);
});

test('a long modal is printed whole, in place of the page', async () => {
  const { page, open } = await visit();
  const printedPages = async () =>
    (await page.pdf({ format: 'A5' })).toString('latin1').match(/\/Type \/Page\b/g).length;
  await page.addStyleTag({ content: 'html, body { height: 100%; overflow: hidden }' });
  await open(markup, `<h2>Terms</h2>${'<p style="height:500px;break-inside:avoid">Clause</p>'.repeat(5)}`);
  expect(await printedPages()).toBe(5);
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByText('Apollo').isVisible()).toBe(false);
});
