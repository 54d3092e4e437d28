import { describe, expect, test } from 'vitest';
import { onStage } from '../../stage/shell-steps';

const visit = onStage();

/** Opens content that notes every event that could answer it, with its one control over the whole screen. */
function prepareListener(shell) {
  const types = 'keydown keypress keyup input pointerdown pointerup mousedown mouseup click dblclick'.split(' ');
  const note = types.map((type) => `on${type}="heard.push(event.type)"`).join(' ');
  const html = `<textarea id="ear" style="position:fixed;inset:0;z-index:9999;width:100vw;max-width:none;height:100vh" ${note}></textarea>`;
  window.heard = [];
  window.ask = () => {
    const onOpened = () => ear.focus();
    window.handle = modals.open(Markup, { html }, { shell, onOpened, key: 'ear', settings: { animation: 'none' } });
  };
}

describe.each([
  ['the default shell', undefined],
  ['no shell', null],
])('in %s', (_, shell) => {
  async function listening(contextOptions) {
    const stage = await visit(contextOptions);
    const { page, button } = stage;
    await page.evaluate(prepareListener, shell);
    const { x, y } = await button('Other').boundingBox();
    return {
      ...stage,
      spot: [x + 9, y + 9],
      opensOn: (type) => page.evaluate((type) => other.addEventListener(type, ask), type),
      shown: () => page.locator('#ear:focus').waitFor(),
      heard: () => page.evaluate(() => heard.splice(0)),
    };
  }

  test('a modal hears nothing of the key that opened it, and all of the next', async () => {
    const { page, button, opensOn, shown, heard } = await listening();
    await opensOn('keydown');
    for (const key of ['Enter', 'Space', 'y', 'Delete']) {
      await button('Other').focus();
      await page.keyboard.down(key);
      await shown();
      await page.keyboard.down(key);
      await page.keyboard.up(key);
      expect(await heard(), key).toEqual([]);
      await page.keyboard.press('y');
      expect(await heard(), key).toEqual(['keydown', 'keypress', 'input', 'keyup']);
      await page.evaluate(() => handle.dismiss() ?? handle);
    }
  });

  test.each(['pointerdown', 'click'])('a modal that opens on %s hears none of the clicks that follow', async (type) => {
    const { page, spot, opensOn, shown, heard } = await listening();
    await opensOn(type);
    await page.mouse.move(...spot);
    for (const clickCount of [1, 2, 3, 4]) {
      await page.mouse.down({ clickCount });
      if (type === 'pointerdown') await page.locator('#ear').waitFor();
      await page.mouse.up({ clickCount });
    }
    await page.locator('#ear').focus();
    await shown();
    expect(await heard()).toEqual([]);
    await page.mouse.dblclick(...spot);
    const click = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];
    expect(await heard()).toEqual([...click, ...click, 'dblclick']);
  });

  test('a tap that opens a modal as the finger lifts does not click in it', async () => {
    const { page, spot, opensOn, heard } = await listening({ hasTouch: true });
    await opensOn('pointerup');
    await page.touchscreen.tap(...spot);
    await page.locator('#ear').click({ position: { x: 400, y: 400 } });
    expect(await heard()).toEqual(['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']);
  });

  test('the key that answers a modal does not go on to press its opener', async () => {
    const { page, button, shown } = await listening();
    await page.evaluate(() => Object.assign(other, { onkeyup: () => pageClicks++ }) && undefined);
    for (const key of ['Enter', 'Space']) {
      await button('Other').focus();
      await page.evaluate(() => ask());
      await shown();
      await page.evaluate(() => ear.addEventListener('keydown', () => handle.resolve()));
      await page.keyboard.down(key);
      await page.evaluate(() => handle.then(() => other.focus()));
      await page.keyboard.down(key);
      await page.keyboard.up(key);
      expect(await page.evaluate(() => pageClicks), key).toBe(0);
    }
    await page.keyboard.press('Enter');
    expect(await page.evaluate(() => pageClicks)).toBe(2);
  });

  test('the later clicks on a modal that has left do not reach the page', async () => {
    const { page, spot, shown } = await listening();
    await page.evaluate(() => ask());
    await shown();
    await page.evaluate(() => {
      ear.addEventListener('click', () => handle.resolve());
      other.onpointerdown = () => pageClicks++;
    });
    await page.mouse.click(...spot, { clickCount: 3 });
    expect(await page.evaluate(() => handle.then(() => pageClicks))).toBe(0);
    await page.mouse.click(...spot);
    expect(await page.evaluate(() => pageClicks)).toBe(2);
  });
});

test("the page's own record of held keys hears the release of a key that was dropped", async () => {
  const { page, open, expectOpen } = await visit();
  await page.evaluate(() => {
    window.down = new Set();
    document.addEventListener('keydown', ({ code }) => down.add(code));
    document.addEventListener('keyup', ({ code }) => down.delete(code));
  });
  await page.keyboard.down('ArrowRight');
  await open(() => modals.confirm('Publish?'));
  expect(await page.evaluate(() => [...down])).toEqual(['ArrowRight']);
  await page.keyboard.up('ArrowRight');
  expect(await page.evaluate(() => [...down])).toEqual([]);
  await expectOpen('Publish?');
});

test('a fast typist, whose Enter is still down, loses no letter in the next prompt', async () => {
  const { page, open, expectState, ended } = await visit({ reducedMotion: 'reduce' });
  await open(async () => [await modals.prompt('First'), await modals.prompt('Second')]);
  await page.keyboard.type('ada');
  await page.keyboard.down('Enter');
  await expectState({ dialogs: ['Second'] });
  await page.keyboard.type('lo');
  await page.keyboard.up('Enter');
  await page.keyboard.type('ve\n');
  expect((await ended()).result).toEqual(['ada', 'love']);
});

test('a press is not lost when a modal behind it finishes leaving', async () => {
  const { page, open, expectState } = await visit();
  await open(() => (window.lower = modals.open(Form)));
  await page.evaluate(() => void modals.open(Markup, { html: '<h2>Note</h2><input name="note">' }));
  await expectState({ focus: 'note' });
  await page.keyboard.down('a');
  await page.evaluate(() => lower.dismiss() ?? lower);
  await page.keyboard.down('a');
  expect(await page.locator('[name=note]').inputValue()).toBe('aa');
});

test('a double tap on OK answers one modal', async () => {
  const { page, open, button, expectOpen } = await visit({ hasTouch: true, isMobile: true, reducedMotion: 'reduce' });
  await open(async () => [await modals.confirm('First'), await modals.confirm('Second')]);
  const { x, y } = await button('OK').boundingBox();
  const devtools = await page.context().newCDPSession(page);
  // The events carry their own clock, so that a loaded machine does not slow the finger.
  let timestamp = Date.now() / 1000;
  for (const type of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd']) {
    timestamp += 0.06;
    const touchPoints = type === 'touchStart' ? [{ x: x + 9, y: y + 9 }] : [];
    await devtools.send('Input.dispatchTouchEvent', { type, timestamp, touchPoints });
  }
  await expect.poll(() => page.locator('h2').allTextContents()).toEqual(['Second']);
  await expectOpen('Second');
});
