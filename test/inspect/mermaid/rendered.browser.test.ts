import { expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';
import { AWKWARD_NAMES } from './awkward-names';

const { visit } = inChromium(new URL('./page.ts', import.meta.url));

test('Mermaid shows every name as the text that it is', async () => {
  const page = await visit();
  for (const name of AWKWARD_NAMES) {
    const { texts, markup } = await page.evaluate((given) => draw(given), name);
    expect.soft(texts.toSorted()).toEqual([name, name, `${name} [${name}]`, `stay / ${name}`, 'last'].toSorted());
    expect.soft(markup, name).toEqual([]);
  }
});
