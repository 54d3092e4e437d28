import { describe, expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const rig = inChromium(new URL('./toasts-page.tsx', import.meta.url), { fromSource: false, production: true });

const LIBRARIES = [
  'react-hot-toast',
  'sonner',
  'react-toastify',
  'notistack',
  'Ant Design',
  'Mantine',
  'React Aria',
  'Base UI',
  'MUI',
  'Radix',
  'Bootstrap',
  'a home-made one',
];

/** The mouse goes where the user would put it, whatever lies on top there. */
async function pressAt(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

describe.each(LIBRARIES)('a toast of %s', (library) => {
  test.each(['before', 'after'])('raised %s a form opens can be pressed, and the form stays', async (when) => {
    const page = await rig.visit(`/?${new URLSearchParams({ library })}`);
    const ask = page.getByRole('button', { name: 'Ask' });
    // By its role, so that it is found only while a screen reader would find it.
    const undo = page.getByRole('button', { name: 'Undo' });
    async function notify() {
      await page.evaluate(() => notify());
      await undo.waitFor();
    }
    await ask.waitFor();
    if (when === 'before') await notify();
    await ask.click();
    await page.locator('.mm-panel[data-state=open]').waitFor();
    await page.keyboard.type('Ada');
    if (when === 'after') await notify();

    await undo.click();
    expect(await page.evaluate(() => undone)).toBe(1);
    await page.getByRole('textbox').click();
    await page.keyboard.type('m');
    expect(await page.getByRole('textbox').inputValue()).toBe('Adam');
    expect(await page.getByRole('button', { name: /Ask|Count/ }).count()).toBe(0);

    await pressAt(page, page.locator('#covered'));
    await page.locator('.mm-layer').waitFor({ state: 'detached' });
    expect(await page.evaluate(() => [window.answer, pageClicks])).toEqual([null, 0]);
    const marks = () => [...document.querySelectorAll('*')].flatMap((node) => node.getAttributeNames());
    expect((await page.evaluate(marks)).filter((name) => name.startsWith('data-mm-'))).toEqual([]);
  });
});
