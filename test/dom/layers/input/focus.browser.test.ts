import { expect, test } from 'vitest';
import { FREE_PAGE, onStage } from '../../stage/shell-steps';

const visit = onStage();

test('each built-in starts on the control that is safe to press', async () => {
  const { page, open, expectState, ended } = await visit();
  const starts = [
    [() => modals.alert('Saved'), 'OK'],
    [() => modals.confirm('Publish?'), 'OK'],
    [() => modals.confirm({ title: 'Delete?', destructive: true }), 'Cancel'],
    [() => modals.prompt('Name'), 'input'],
    [() => modals.choose({ title: 'Leave?', choices: { save: 'Save', drop: 'Discard' } }), 'Save'],
  ];
  for (const [action, focus] of starts) {
    await open(action);
    await expectState({ focus });
    await page.keyboard.press('Escape');
    expect(await ended()).toMatchObject({ ...FREE_PAGE, focus: 'Open' });
  }
});

test('autoFocus is honoured, and StrictMode does not blur it', async () => {
  const { page, open, expectState } = await visit();
  await open(() => modals.open(AutoFocused, { onBlur: () => Object.assign(window, { blurred: true }) }));
  await expectState({ focus: 'Code' });
  expect(await page.evaluate(() => window.blurred)).toBeUndefined();
});

test('initialFocus beats autoFocus, as a selector or as a ref', async () => {
  const { page, open, expectState } = await visit();
  await open(() => modals.open(AutoFocused, {}, { settings: { initialFocus: '[aria-label=Note]' } }));
  await expectState({ focus: 'Note' });
  await page.evaluate(() => void modals.open(AutoFocused, {}, { shell: RefShell }));
  await expectState({ focus: 'Help' });
});

test('focus starts on the first control, and not on the close button', async () => {
  const { open, expectState } = await visit();
  await open(() => modals.open(Form, {}, { settings: { closeButton: true, initialFocus: '.missing' } }));
  await expectState({ focus: 'name' });
});

test.each([
  ['content', () => modals.open(Terms)],
  ['a built-in', () => modals.confirm({ title: 'Terms', message: 'All of it. '.repeat(900) })],
])('long text in %s is shown from its start, and the keyboard scrolls it', async (_, action) => {
  const { page, open, panel } = await visit();
  await open(action);
  expect(await panel.evaluate((node) => node.scrollTop)).toBe(0);
  await page.keyboard.press('PageDown');
  await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBeGreaterThan(0);
});

test.each([
  [640, 360],
  [1000, 700],
])('at %i×%i, Space scrolls a long confirm and does not answer it', async (width, height) => {
  const { page, open, panel, expectOpen } = await visit({ viewport: { width, height } });
  await open(() => modals.confirm({ title: 'Terms', message: 'All of it. '.repeat(900) }));
  await page.keyboard.press('Space');
  await expect.poll(() => panel.evaluate((node) => node.scrollTop)).toBeGreaterThan(0);
  await expectOpen('Terms');
});

test('Tab wraps past hidden controls and through the parts of a date input', async () => {
  const { page, open, expectState } = await visit();
  await open(() =>
    modals.open(Markup, { html: '<button>First</button><input type="date" name="day"><button hidden>No</button>' }),
  );
  for (const focus of ['day', 'day', 'day', 'day', 'First']) {
    await page.keyboard.press('Tab');
    await expectState({ focus });
  }
  await page.keyboard.press('Shift+Tab');
  await expectState({ focus: 'day' });
});

test('Tab stays in a modal that has no control', async () => {
  const { page, open, expectState } = await visit();
  await open(() => modals.open(Terms, { hasButton: false }));
  for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
    await page.keyboard.press(key);
    await expectState({ focus: 'dialog' });
  }
});

test('focus stays in the modal when the focused control is removed or disabled', async () => {
  const { page, open, button, expectState } = await visit();
  await open(() => modals.open(Form));
  await button('Remove me').press('Enter');
  await expectState({ focus: 'dialog' });
  await button('Save').focus();
  await page.evaluate(() => document.activeElement.toggleAttribute('disabled'));
  await expectState({ focus: 'dialog' });
});

test('when the opener is gone, focus goes to the nearest opener that survives', async () => {
  const { page, open, button, settled, expectState } = await visit();
  await open(() => (window.form = modals.open(Form)));
  await button('Ask').click();
  await settled();
  await page.evaluate(() => form.dismiss());
  await expectState({ dialogs: ['Are you sure?'], focus: 'OK' });
  await page.keyboard.press('Enter');
  await expectState({ ...FREE_PAGE, focus: 'Open' });
});

test('when the opener is gone from a modal that stays, focus goes into that modal', async () => {
  const { page, open, button, expectState } = await visit();
  await open(() => modals.open(Form));
  await button('Remove me').focus();
  await page.evaluate(() => {
    const opener = document.activeElement;
    modals.alert('Above', { onOpened: () => opener.click() });
  });
  await page.getByText('Remove me').waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
  await expectState({ dialogs: ['Edit profile'], focus: 'name' });
});

test('a modal that follows another at once still gives focus to the first opener', async () => {
  const { page, open, expectState, ended } = await visit();
  await open(async () => {
    await modals.confirm('First').outcome;
    return modals.confirm('Second');
  });
  await page.keyboard.press('Enter');
  await expectState({ dialogs: ['Second'], focus: 'OK' });
  await page.keyboard.press('Enter');
  expect(await ended()).toEqual({ ...FREE_PAGE, result: true, focus: 'Open' });
});

test.each([
  ['dismissAll', () => modals.dismissAll()],
  ['stop(), which plays no exit', () => modals.stop()],
])('focus and scroll are back when the await returns after %s', async (_, remove) => {
  const { page, open, button, ended } = await visit();
  await open(() => modals.open(Form));
  await button('Ask').click();
  await page.evaluate(remove);
  expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
});

test('after dismissAll, the await of the lowest modal waits for a slower exit above it', async () => {
  const { page, open, settled, ended } = await visit();
  await page.addStyleTag({ content: '.slow[data-state=closing] { animation-duration: 0s, 600ms }' });
  await open(() => modals.open(Form));
  await page.evaluate(() => void modals.confirm('Slow', { settings: { className: 'slow' } }));
  await settled();
  await page.evaluate(() => modals.dismissAll());
  expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
});

test('focus and scroll are back when content throws', async () => {
  const { open, button, ended } = await visit();
  await open(() => modals.open(Fragile));
  await button('Break').click();
  expect(await ended()).toEqual({ ...FREE_PAGE, result: 'Broken content', focus: 'Open' });
});
