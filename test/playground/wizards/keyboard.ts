import { expect } from 'vitest';

function nameOfFocused() {
  const { labels, ariaLabel, textContent } = document.activeElement;
  return (ariaLabel ?? labels?.[0]?.firstChild.textContent ?? textContent).slice(0, 40);
}

/** Starts a card's wizard, and gives what a user does there with the keyboard alone. */
export async function startByKeyboard(page, title) {
  const card = page.getByRole('article', { name: title });
  const dialog = (name) => page.getByRole('dialog', { name }).or(page.getByRole('alertdialog', { name }));
  const focused = () => page.evaluate(nameOfFocused);
  // The first listener has the browser hand its file dialogs over, which takes a moment.
  page.on('filechooser', () => {});
  await card.locator('.button').press('Enter');

  const user = {
    page,
    dialog,
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    async retype(text) {
      await user.press('ControlOrMeta+a');
      await user.type(text);
    },
    /** Waits until the dialog has this name, and this control has focus. */
    async isAt(name, control) {
      await dialog(name).waitFor();
      await expect.poll(focused).toBe(control);
    },
    async tabTo(control) {
      for (let presses = 0; presses < 12 && (await focused()) !== control; presses++) await user.press('Tab');
      expect(await focused()).toBe(control);
    },
    async activate(control) {
      await user.tabTo(control);
      await user.press('Enter');
    },
    async chooseFile(name, text) {
      await user.tabTo('CSV file');
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), user.press('Space')]);
      await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
    },
    sees: (text) => page.getByRole('dialog').getByText(text).first().waitFor(),
    valueIn: (label) =>
      page
        .getByRole('dialog')
        .getByLabel(label)
        .and(page.locator('input, select'))
        .filter({ visible: true })
        .inputValue(),
    async result() {
      await expect.poll(() => card.locator('output').textContent()).not.toBe('');
      return JSON.parse(await card.locator('output').textContent());
    },
  };
  return user;
}
