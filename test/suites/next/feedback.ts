import { expect } from 'vitest';

/** Opens the example's modal, navigates beneath it, has Back ask about it, and answers it. */
export async function giveFeedbackWhileNavigating(page) {
  const dialog = page.getByRole('dialog');
  const field = page.getByLabel('Your feedback');
  // A click before hydration does nothing, and React marks a node with its props once it has hydrated it.
  await page.waitForFunction(() => Object.keys(document.querySelector('main button')).join().includes('__reactProps'));
  await page.getByRole('button', { name: 'Give feedback' }).click();
  await field.pressSequentially('Before');

  await dialog.getByRole('link').click();
  await page.locator('main[data-mm-covered] h1', { hasText: 'Settings' }).waitFor();
  expect(new URL(page.url()).pathname).toBe('/settings');
  expect(await page.locator('main a').evaluate(takesFocus)).toBe(false);
  expect(await dialog.evaluate((panel) => panel.contains(document.activeElement))).toBe(true);

  await page.goBack();
  const question = page.getByRole('alertdialog', { name: 'Discard your feedback?' });
  await question.getByRole('button', { name: 'Cancel' }).click();
  await question.waitFor({ state: 'detached' });
  expect(new URL(page.url()).pathname).toBe('/settings');

  await field.click();
  await page.keyboard.type(' and after');
  expect(await field.inputValue()).toBe('Before and after');
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByRole('alertdialog').getByText('The server received 16 characters.').waitFor();
  await page.getByRole('button', { name: 'OK' }).click();

  await page.locator('.mm-layer').waitFor({ state: 'detached' });
  expect(await page.locator('body > [data-mm-covered]').count()).toBe(0);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('button', { name: 'OK' }).click();
  await page.getByRole('heading', { name: 'Home' }).waitFor();
  await page.locator('.mm-layer').waitFor({ state: 'detached' });
}

function takesFocus(element) {
  element.focus();
  return document.activeElement === element;
}
