import { expect, test } from 'vitest';
import { expectSeen, FREE_PAGE, onStage, PHONE } from '../stage/shell-steps';

const visit = onStage();

async function withKeyboard() {
  const stage = await visit({ ...PHONE, reducedMotion: 'reduce' });
  await stage.page.evaluate(() => fakeKeyboard());
  const setViewport = (change) => stage.page.evaluate((change) => setViewport(change), change);
  const expectWithin = (locator, top, bottom) =>
    expect
      .poll(async () => locator.boundingBox().then(({ y, height }) => Math.min(y - top, bottom - y - height)))
      .toBeGreaterThanOrEqual(0);
  return { ...stage, setViewport, expectWithin };
}

test.each(['center', 'top', 'bottom', 'left', 'fullscreen'])(
  'at %s, a panel, its buttons and the focused field stay above the keyboard',
  async (position) => {
    const { page, open, panel, button, setViewport, expectWithin } = await withKeyboard();
    await open((position) => modals.open(LongForm, {}, { settings: { position } }), position);
    const rest = await panel.boundingBox();
    const field = page.getByLabel('Postcode', { exact: true });
    await field.focus();
    // iOS also pans the visual viewport to show the field.
    for (const offsetTop of [0, 120]) {
      await setViewport({ height: 340, offsetTop });
      await expectWithin(panel, offsetTop, offsetTop + 340);
      await expectSeen(button('Save'));
      await expectSeen(field);
    }
    await setViewport({ height: 640, offsetTop: 0 });
    await expect.poll(() => panel.boundingBox()).toEqual(rest);
  },
);

test('a prompt that opens while the keyboard is up lies above it', async () => {
  const { open, panel, setViewport, expectWithin } = await withKeyboard();
  await setViewport({ height: 300 });
  await open(() => modals.prompt('Name', { settings: { position: 'bottom' } }));
  await expectWithin(panel, 0, 300);
});

test('a pinch does not move the panel', async () => {
  const { page, open, panel, setViewport } = await withKeyboard();
  await open(() => modals.prompt('Name'));
  const rest = await panel.boundingBox();
  await setViewport({ height: 320, offsetTop: 100, scale: 2 });
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await panel.boundingBox()).toEqual(rest);
});

test("a touch screen reader's user can dismiss whatever another user can", async () => {
  const { page, open, button, ended } = await visit({ ...PHONE, reducedMotion: 'reduce' });
  const show = async (options) => {
    const handle = modals.open(Terms, { hasButton: false }, options);
    return (await handle) ?? (await handle.outcome).reason;
  };
  const refusing = { closeOnEscape: false, closeOnBackdrop: false };
  for (const [options, reason] of [
    [{}, 'escape'],
    [{ closeOnEscape: false }, 'backdrop'],
    [{ ...refusing, settings: { position: 'bottom', swipeToDismiss: true } }, 'swipe'],
    [{ settings: { closeButton: true } }, 'cancel'],
  ]) {
    await open(show, options);
    // A screen reader presses with no pointer.
    await page.getByRole('dialog').getByRole('button', { name: 'Close' }).dispatchEvent('click');
    expect((await ended()).result).toBe(reason);
  }
  await open(show, refusing);
  expect(await button('Close').count()).toBe(0);
});

test.each([
  ['code that loads', () => modals.open(defineModal({ id: 'form', load: gate }))],
  ['content that suspends', () => modals.open(Suspending, { data: gate() })],
])("a touch screen reader's user can give up on %s", async (_, action) => {
  const { open, button, ended } = await visit(PHONE);
  await open(action);
  await button('Close').dispatchEvent('click');
  expect(await ended()).toMatchObject({ ...FREE_PAGE, result: null });
});

test('the unseen close button is no stop for Tab', async () => {
  const { page, open, expectState } = await visit(PHONE);
  await open(() => modals.open(Form));
  await expectState({ focus: 'name' });
  await page.keyboard.press('Shift+Tab');
  await expectState({ focus: 'Save' });
});
