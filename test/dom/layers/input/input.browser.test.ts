import { expect, test } from 'vitest';
import { onStage } from '../../stage/shell-steps';

const visit = onStage();
const BACKDROP = [20, 400];

test('Escape, the backdrop and the close button each give their reason', async () => {
  const { page, open, button, ended } = await visit();
  const ways = {
    escape: () => page.keyboard.press('Escape'),
    backdrop: () => page.mouse.click(...BACKDROP),
    cancel: () => button('Close').click(),
  };
  for (const [reason, dismiss] of Object.entries(ways)) {
    await open(async () => {
      const handle = modals.open(Form, {}, { settings: { closeButton: true } });
      return (await handle) ?? (await handle.outcome).reason;
    });
    await dismiss();
    expect((await ended()).result).toBe(reason);
  }
});

test('a refused click on the backdrop leaves focus in the field', async () => {
  const { page, open, expectOpen, expectState } = await visit();
  await open(() => modals.open(Form, {}, { closeOnBackdrop: false }));
  await page.mouse.click(...BACKDROP);
  await expectOpen('Edit profile');
  await expectState({ focus: 'name' });
});

test('a drag between the panel and the backdrop, either way, is no click outside', async () => {
  const { page, open, panel, expectOpen } = await visit();
  await open(() => modals.open(Form));
  const { x, y } = await panel.getByText('Others see').boundingBox();
  const text = [x + 150, y + 8];
  for (const [from, to] of [
    [text, BACKDROP],
    [BACKDROP, text],
  ]) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await page.mouse.up();
    await expectOpen('Edit profile');
  }
});

test('the second click of the double click that opened a modal does not dismiss it', async () => {
  const { page, prepare, button, expectOpen, ended } = await visit();
  await prepare(() => modals.confirm('Publish?'));
  await button('Open').dblclick();
  await expectOpen('Publish?');
  await page.mouse.click(...BACKDROP);
  expect((await ended()).result).toBe(false);
});

test('a double click on OK does not also answer the modal that comes up under the pointer', async () => {
  const { open, button, expectOpen } = await visit();
  await open(async () => {
    await modals.confirm('First', { settings: { animation: 'none' } });
    return modals.confirm('Second', { settings: { animation: 'none' } });
  });
  await button('OK').dblclick();
  await expectOpen('Second');
});

test('a double click on OK leaves focus where the next modal has put it', async () => {
  const { page, open, button, ended } = await visit();
  await open(async () => {
    await modals.confirm('First', { settings: { animation: 'none' } });
    return modals.confirm({ title: 'Second', destructive: true }, { settings: { animation: 'none' } });
  });
  await button('OK').dblclick();
  await page.keyboard.press('Enter');
  expect((await ended()).result).toBe(false);
});

test('Enter that opens a modal, or is held down, does not answer it', async () => {
  const { page, button, expectOpen, expectState } = await visit();
  await button('Other').evaluate((node) => {
    node.onkeydown = () => void modals.confirm('Publish?');
  });
  await button('Other').focus();
  await page.keyboard.down('Enter');
  await expectState({ focus: 'OK' });
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await expectOpen('Publish?');
  await page.keyboard.press('Enter');
  await expectState({ dialogs: [] });
});

test('Escape that opens a modal does not dismiss it, and one held down dismisses only one', async () => {
  const { page, button, expectOpen } = await visit();
  await button('Other').evaluate((node) => {
    node.onkeydown = () => void [modals.alert('Lower'), modals.alert('Upper')];
  });
  await button('Other').press('Escape');
  await expectOpen('Lower', 'Upper');
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Escape');
  await expectOpen('Lower');
});

test('Escape and Enter neither dismiss nor submit while an IME composes', async () => {
  const { page, open, expectOpen, ended } = await visit();
  await open(() => modals.prompt('Name'));
  const devtools = await page.context().newCDPSession(page);
  for (const key of ['Escape', 'Enter']) {
    await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await page.keyboard.press(key);
    await expectOpen('Name');
  }
  await page.getByRole('textbox').fill('日本');
  await page.keyboard.press('Enter');
  expect((await ended()).result).toBe('日本');
});

test('content keeps Escape by preventing its default', async () => {
  const { page, open, expectOpen } = await visit();
  await open(() => modals.open(Markup, { html: '<h2>Editor</h2><input onkeydown="event.preventDefault()">' }));
  await page.keyboard.press('Escape');
  await expectOpen('Editor');
});

test.each([
  ['popover', '<button popovertarget="tip">Show</button><div id="tip" popover>Tip</div>'],
  ['dialog', '<button onclick="tip.showModal()">Show</button><dialog id="tip"><button>Tip</button></dialog>'],
])('Escape closes a native %s in the content first', async (_, html) => {
  const { page, open, button, expectOpen, ended } = await visit();
  await open((html) => modals.open(Markup, { html: `<h2>Editor</h2>${html}` }), html);
  await button('Show').click();
  await page.keyboard.press('Escape');
  await page.locator('#tip').waitFor({ state: 'hidden' });
  await expectOpen('Editor');
  await page.keyboard.press('Escape');
  expect((await ended()).result).toBe(null);
});

test('a leaving modal takes no input, and neither does the page until it has gone', async () => {
  const { page, open, button, panel } = await visit();
  await open(() => modals.open(Form, {}, { closeDelay: 60_000 }));
  const boxes = [await button('Ask').boundingBox(), await page.locator('#other').boundingBox()];
  await page.keyboard.press('Escape');
  await page.keyboard.type('late');
  for (const { x, y } of boxes) await page.mouse.click(x + 10, y + 10);
  expect(await page.evaluate(() => [pageClicks, pageState().dialogs])).toEqual([0, ['Edit profile']]);
  expect(await panel.locator('input').inputValue()).toBe('');
});

test("a shortcut of the page that prevents every Escape does not keep it, even beside a clock's ticks", async () => {
  const { page, open, ended } = await visit();
  await page.evaluate(() => {
    document.addEventListener('keydown', (event) => {
      event.preventDefault();
      clock.textContent++;
    });
  });
  await open(() => modals.open(Markup, { html: '<h2>Editor</h2><p id="clock">0</p>' }));
  await page.keyboard.press('Escape');
  expect((await ended()).result).toBe(null);
});

test('a shortcut that prevents every Escape does not keep it, wherever on the page it listens', async () => {
  const { page, open, ended } = await visit({ reducedMotion: 'reduce' });
  for (const target of ['window', 'document.documentElement', 'document.body']) {
    for (const capture of [true, false]) {
      await page.evaluate(
        `${target}.addEventListener('keydown', (event) => event.preventDefault(), { capture: ${capture}, once: true })`,
      );
      await open(() => modals.open(Form));
      await page.keyboard.press('Escape');
      expect((await ended()).result).toBe(null);
    }
  }
});

test('under such a shortcut, a bar that moves by itself does not keep Escape, and one that it moves does', async () => {
  const { page, open, ended, expectOpen } = await visit({ reducedMotion: 'reduce' });
  await page.evaluate(() => document.addEventListener('keydown', (event) => event.preventDefault()));
  await open(() => modals.open(Markup, { html: '<h2>Upload</h2><div id="bar" style="width:5px"></div>' }));
  await page.evaluate(() => document.addEventListener('keydown', () => (bar.style.width = '0px'), { once: true }));
  await page.keyboard.press('Escape');
  await page.evaluate(() => new Promise((done) => setTimeout(done)));
  await expectOpen('Upload');
  // As a frame would, this comes between the key and the timer that decides on it.
  await page.evaluate(() =>
    addEventListener('keydown', () => setTimeout(() => (bar.style.width = '7.5px')), { capture: true }),
  );
  await page.keyboard.press('Escape');
  expect((await ended()).result).toBe(null);
});

test.each([
  ['email', 'no address', 'ada@example.com'],
  ['url', 'no link', 'https://example.com'],
  ['number', '1e', '1.5'],
])("a prompt of type %s turns down other text, with the browser's message", async (type, bad, good) => {
  const { page, open, ended } = await visit();
  await open((type) => modals.prompt({ title: 'Contact', type }), type);
  await page.keyboard.type(`${bad}\n`);
  const input = page.locator('.mm-input[aria-invalid]');
  expect(await page.getByRole('alert').textContent()).toBe(await input.evaluate((node) => node.validationMessage));
  await input.fill(good);
  await page.keyboard.press('Enter');
  expect((await ended()).result).toBe(good);
});

test("a prompt's own message comes before the browser's, which still holds when it has none", async () => {
  const { page, open } = await visit();
  await open(() => modals.prompt({ title: 'Email', type: 'email', validate: (text) => !text[2] && 'Too short' }));
  await page.keyboard.type('a\n');
  await page.getByRole('alert').getByText('Too short').waitFor();
  await page.keyboard.type('da\n');
  await page.getByRole('alert').getByText('@').waitFor();
});
