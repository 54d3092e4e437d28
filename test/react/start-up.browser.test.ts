import { expect, test } from 'vitest';
import { inChromium } from '../rig/chromium';

const { visit } = inChromium(new URL('./pages/first-program.tsx', import.meta.url));

test('a prompt opened at the top of a module shows, and is gone when its await returns', async () => {
  const page = await visit();
  await page.getByRole('textbox').pressSequentially('Apollo');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.title()).toBe('Apollo, with 0 dialogs left');
});
