import { expect, test } from 'vitest';
import { inChromium } from '../rig/chromium';

const { visit } = inChromium(new URL('styles-page.tsx', import.meta.url));

// Each variable, a value for it, and where that value must come out.
const VARIABLES = [
  ['--mm-background', 'rgb(1, 2, 3)', '.mm-panel', 'background-color'],
  ['--mm-text', 'rgb(4, 5, 6)', '.mm-panel', 'color'],
  ['--mm-accent', 'rgb(7, 8, 9)', '[data-variant=primary]', 'background-color'],
  ['--mm-on-accent', 'rgb(10, 11, 12)', '[data-variant=primary]', 'color'],
  ['--mm-danger', 'rgb(13, 14, 15)', '[data-variant=danger]', 'background-color'],
  ['--mm-backdrop', 'rgb(16, 17, 18)', '.mm-backdrop', 'background-color'],
  ['--mm-shadow', 'rgb(19, 20, 21) 1px 2px 3px 4px', '.mm-panel', 'box-shadow'],
  ['--mm-radius', '7px', '.mm-panel', 'border-top-left-radius'],
  ['--mm-padding', '11px', '.mm-panel', 'padding-left'],
  ['--mm-width', '333px', '.mm-panel', 'width'],
  ['--mm-duration', '0.123s', '.mm-panel', 'animation-duration'],
  ['--mm-color-scheme', 'dark', '.mm-panel', 'color-scheme'],
];

test('every released CSS variable takes effect from :root', async () => {
  const page = await visit();
  await page.addStyleTag({ content: `:root{${VARIABLES.map(([name, value]) => `${name}:${value}`).join(';')}}` });
  await page.evaluate(() => void [modals.confirm('Plain'), modals.confirm({ title: 'Danger', destructive: true })]);
  for (const [name, value, selector, property] of VARIABLES) {
    const part = page.locator(selector).first();
    const computed = await part.evaluate((node, key) => getComputedStyle(node).getPropertyValue(key), property);
    expect(property === 'box-shadow' ? computed.slice(-value.length) : computed, name).toBe(value);
  }
});

test('every released class and data attribute is on its element', async () => {
  const page = await visit();
  const find = (selector) => page.locator(selector).first().waitFor({ state: 'attached' });
  await page.evaluate(() => {
    window.states = new Set();
    const note = () => states.add(document.querySelector('.mm-panel.mine')?.dataset.state);
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
    const settings = { position: 'bottom', closeButton: true, className: 'mine', backdropClassName: 'behind' };
    const props = { title: 'Name', message: 'In full', validate: (text) => (text ? undefined : 'Empty') };
    window.flow = runTwoSteps({ props, options: { settings, onSubmit: never } });
  });
  for (const part of ['.mm-panel.mine', '.mm-backdrop.behind']) {
    await find(`${part}[data-state=open][data-position=bottom][data-animation=slide]`);
  }
  for (const part of ['button.mm-close', 'h2.mm-title', '.mm-message', 'label.mm-field input.mm-input'])
    await find(part);
  await find('.mm-actions .mm-button[data-variant=quiet]');
  await page.keyboard.press('Enter');
  await find('.mm-error');
  await page.keyboard.type('Ada\n');
  await find('.mm-button[data-variant=primary][data-pending]');
  await page.evaluate(() => flow.dismiss() ?? flow);
  expect(await page.evaluate(() => [...states].filter(Boolean))).toEqual(['opening', 'open', 'closing']);
  await page.evaluate(() => void runTask());
  await find('.mm-progress');
});

test('data-mm-keep-alive keeps an element usable', async () => {
  const page = await visit();
  await page.evaluate(() => void modals.alert('Hello'));
  await page.locator('.mm-panel[data-state=open]').waitFor();
  await page.getByRole('button', { name: 'Kept alive' }).click();
  expect(await page.evaluate(() => window.pressed)).toBe(true);
});

test.each(['class="dark"', 'data-theme="dark"'])('%s on the page makes the panel dark', async (attribute) => {
  const page = await visit();
  await page.evaluate(([name, value]) => document.documentElement.setAttribute(name, value), attribute.split(/="|"/));
  await page.evaluate(() => void modals.alert('Hello'));
  expect(await page.locator('.mm-panel').evaluate((panel) => getComputedStyle(panel).colorScheme)).toBe('dark');
});
