import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { FREE_PAGE, onStage } from '../stage/shell-steps';

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const POSITIONS = ['center', 'top', 'bottom', 'left', 'right', 'fullscreen'];

const styleOf = (locator, property) => locator.evaluate((node, name) => getComputedStyle(node)[name], property);
const isDark = async (panel) => Number((await styleOf(panel, 'backgroundColor')).match(/[\d.]+/)[0]) < 0.5;

describe('with the stylesheet', () => {
  const visit = onStage();

  test.each(['light', 'dark'])(
    'axe finds no violation in any built-in or position, in %s',
    async (colorScheme) => {
      const { page, open, ended } = await visit({ colorScheme, reducedMotion: 'reduce' });
      await page.addStyleTag({ content: ':root { color-scheme: light dark }' });
      await page.evaluate(axeSource);
      async function audit(action, argument, use) {
        await open(action, argument);
        await use?.();
        const { violations, passes } = await page.evaluate(() => axe.run('.mm-layer'));
        expect(
          violations.map(({ id, nodes }) => [id, nodes[0].failureSummary]),
          `${action}`,
        ).toEqual([]);
        expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(['aria-dialog-name', 'color-contrast']));
        await page.evaluate(() => modals.dismissAll());
        await ended();
      }
      const submitUntil = (role) => async () => {
        await page.keyboard.press('Enter');
        await page.getByRole(role).waitFor({ state: 'attached' });
      };
      await audit(() => modals.alert({ title: 'Saved', message: 'All is well.' }));
      await audit(() => modals.confirm({ title: 'Delete?', message: 'For good.', destructive: true }));
      await audit(() => modals.confirm('Publish?', { onSubmit: gate }), null, submitUntil('status'));
      await audit(() => modals.prompt({ title: 'Name', validate: () => 'Too short' }), null, submitUntil('alert'));
      await audit(() => modals.choose({ title: 'Leave?', choices: { save: 'Save', drop: 'Discard' } }));
      await audit(() => modals.open(Terms, { hasButton: false }));
      for (const position of POSITIONS) {
        await audit((position) => modals.open(Form, {}, { settings: { position, closeButton: true } }), position);
      }
    },
    180_000,
  );

  test.each(['ltr', 'rtl'])('each position lies at its own edges, in %s', async (direction) => {
    const { page, open, panel, ended } = await visit({ reducedMotion: 'reduce' });
    await page.evaluate((direction) => Object.assign(document, { dir: direction }).dir, direction);
    const edges = {};
    for (const position of POSITIONS) {
      await open((position) => modals.open(Form, {}, { settings: { position } }), position);
      edges[await panel.getAttribute('data-position')] = await panel.evaluate((node) => {
        const [own, screen] = [node, node.parentElement].map((box) => box.getBoundingClientRect());
        return ['top', 'right', 'bottom', 'left'].filter((side) => own[side] === screen[side]).join(' ');
      });
      await page.keyboard.press('Escape');
      await ended();
    }
    expect(edges).toEqual({
      center: '',
      top: 'top',
      bottom: 'bottom',
      left: 'top bottom left',
      right: 'top right bottom',
      fullscreen: 'top right bottom left',
    });
  });

  test.each([
    ['320 px wide', { width: 320, height: 568 }],
    ['a phone at 200% zoom', { width: 195, height: 332 }],
  ])('unbroken text and long labels fit %s', async (_, viewport) => {
    const { page, prepare, panel, button, settled, ended } = await visit({ viewport });
    const word = 'Donaudampfschiff'.repeat(8);
    await prepare((word) => modals.prompt({ title: word, message: word, label: word, cancelLabel: word }), word);
    await button('Open').click();
    await settled();
    const { x, y, width, height } = await panel.boundingBox();
    expect(Math.min(x, y, viewport.width - x - width, viewport.height - y - height)).toBeGreaterThan(0);
    expect(await panel.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
    await page.keyboard.type('fits');
    await button('OK').click();
    expect((await ended()).result).toBe('fits');
  });

  test('sheets and full screens keep their content within the safe area', async () => {
    const { page, open, panel } = await visit();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 40, bottom: 30, left: 20 } });
    await open(() => modals.open(Form, {}, { settings: { position: 'bottom' } }));
    expect(await styleOf(panel, 'padding')).toBe('24px 24px 54px 44px');
    await page.evaluate(() => void modals.open(Form, {}, { settings: { position: 'fullscreen' } }));
    expect(await styleOf(panel, 'padding')).toBe('64px 24px 54px 44px');
  });

  test("a panel follows the page's scheme, whether that is declared or only painted", async () => {
    const { page, open, panel, ended } = await visit({ reducedMotion: 'reduce' });
    const pages = [
      ['dark', '', false],
      ['dark', ':root { color-scheme: light }', false],
      ['light', ':root { color-scheme: dark }', true],
      ['light', 'body { color: oklch(0.95 0.01 250) }', true],
      ['light', 'body { color: lab(20 0 0); background: #111 }', false],
      ['dark', 'body { background: #111 }', true],
    ];
    for (const [colorScheme, css, expected] of pages) {
      await page.emulateMedia({ colorScheme });
      const style = await page.addStyleTag({ content: `${css} ` });
      await open(() => modals.alert('Saved'));
      expect(await isDark(panel), `${css} on a ${colorScheme} system`).toBe(expected);
      await page.keyboard.press('Escape');
      await ended();
      await style.evaluate((node) => node.remove());
    }
  });

  test('an open panel follows a page that turns dark with the system', async () => {
    const { page, open, panel } = await visit();
    await page.addStyleTag({ content: '@media (prefers-color-scheme: dark) { body { color: #eee } }' });
    await open(() => modals.alert('Saved'));
    expect(await isDark(panel)).toBe(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => isDark(panel)).toBe(true);
  });

  test("an app's own switch beats the system's colour scheme", async () => {
    const { page, open, panel } = await visit({ colorScheme: 'dark' });
    await page.addStyleTag({ content: ':root { color-scheme: light dark }' });
    await open(() => modals.alert('Saved'));
    expect(await isDark(panel)).toBe(true);
    await page.evaluate(() => document.documentElement.setAttribute('data-theme', 'light'));
    expect(await isDark(panel)).toBe(false);
    await page.addStyleTag({ content: ':root { --mm-color-scheme: dark }' });
    expect(await isDark(panel)).toBe(true);
  });

  test("an app's variables and classes win, even when they come first", async () => {
    const { page, open, panel, button } = await visit();
    await page.evaluate(() => {
      const css = `:root { --mm-accent: rgb(1, 2, 3) } .own { padding: 3px; border-radius: 2px }
        .veil { background: rgb(4, 5, 6) } .mm-title { font-size: 31px }`;
      document.head.prepend(Object.assign(document.createElement('style'), { textContent: css }));
    });
    await open(() => modals.alert('Saved', { settings: { className: 'own', backdropClassName: 'veil' } }));
    expect(await styleOf(button('OK'), 'backgroundColor')).toBe('rgb(1, 2, 3)');
    expect([await styleOf(panel, 'padding'), await styleOf(panel, 'borderRadius')]).toEqual(['3px', '2px']);
    expect(await styleOf(page.locator('.mm-backdrop'), 'backgroundColor')).toBe('rgb(4, 5, 6)');
    expect(await styleOf(panel.getByRole('heading'), 'fontSize')).toBe('31px');
  });

  test("a bare form's fields each get a row, and what is hidden or wrapped is left alone", async () => {
    const { page, open } = await visit();
    await open(() => modals.open(BareForm));
    const boxOf = (selector) => page.locator(`.mm-panel ${selector}`).boundingBox();
    const [form, ...rows] = await Promise.all(['form', '[name=name]', 'select', 'textarea'].map(boxOf));
    expect(rows.map(({ width }) => width)).toEqual(rows.map(() => form.width));
    expect((await boxOf('[name=wrapped]')).width).toBeLessThan(form.width);
    expect(await boxOf('[hidden]')).toBe(null);
  });

  test('in forced colours the panel and its buttons have visible edges', async () => {
    const { open, panel, button } = await visit({ forcedColors: 'active' });
    await open(() => modals.confirm('Publish?'));
    expect(await styleOf(panel, 'outline')).toBe('rgb(0, 0, 0) solid 1px');
    expect(await styleOf(button('Cancel'), 'border')).toBe('1px solid rgb(0, 0, 0)');
  });
});

describe.each([
  ['without the stylesheet', 'shell-plain.ts', {}],
  [
    'under a strict Content-Security-Policy',
    'shell-styled.ts',
    { 'content-security-policy': "default-src 'self'; img-src data:" },
  ],
])('%s', (_, entry, headers) => {
  const visit = onStage(entry, { headers });

  test('a modal is opaque, in view, above a locked page, and can be dismissed', async () => {
    const { page, open, panel, expectState, ended } = await visit();
    await open(() => modals.open(Terms));
    await expectState({ locked: true, inert: true });
    const { y, height } = await panel.boundingBox();
    expect(Math.min(y, 700 - y - height)).toBeGreaterThan(0);
    expect(await styleOf(panel, 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)');
    await page.mouse.click(20, 20);
    expect(await ended()).toEqual({ ...FREE_PAGE, result: null, focus: 'Open' });
  });
});
