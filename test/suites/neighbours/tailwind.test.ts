import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inChromium } from '../../rig/chromium';

const { visit } = inChromium(new URL('./tailwind-page.tsx', import.meta.url), { fromSource: false, production: true });
const preflight = readFileSync(new URL('./node_modules/tailwindcss/preflight.css', import.meta.url), 'utf8');
const layered = `@layer theme, base, components, utilities; @layer base { ${preflight} }`;

const looksOf = (page) =>
  page.locator('.mm-panel, .mm-panel [class]').evaluateAll((nodes) =>
    nodes.map((node) => {
      const { backgroundColor, color, borderRadius, fontSize, fontWeight } = getComputedStyle(node);
      const box = node.getBoundingClientRect().toJSON();
      return { part: node.className, backgroundColor, color, borderRadius, fontSize, fontWeight, box };
    }),
  );

test.each([
  ['in its layer, before our stylesheet', layered, 'prepend'],
  ['in its layer, after our stylesheet', layered, 'append'],
  ['in no layer, as version 3 has it', preflight, 'append'],
])("a built-in looks the same under Tailwind's reset %s", async (_, css, place) => {
  const page = await visit('/', { reducedMotion: 'reduce' });
  await page.addStyleTag({ content: '.mm-layer > * { font-family: sans-serif }' });
  await page.getByRole('textbox').waitFor();
  const before = await looksOf(page);
  await page.evaluate(
    ([css, place]) => document.head[place](Object.assign(document.createElement('style'), { textContent: css })),
    [css, place],
  );
  expect(await page.evaluate(() => getComputedStyle(document.body).margin)).toBe('0px');
  expect(await looksOf(page)).toEqual(before);
});
