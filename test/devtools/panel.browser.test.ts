import axeCore from 'axe-core';
import { expect, test } from 'vitest';
import { inChromium } from '../rig/chromium';

const rig = inChromium(new URL('page.tsx', import.meta.url));

const toggle = (page) => page.getByRole('button', { name: /^Modals/ });
const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 });

async function visit() {
  const page = await rig.visit('/', { reducedMotion: 'reduce', viewport: { width: 1400, height: 800 } });
  await toggle(page).waitFor();
  return page;
}

async function answer(page, value) {
  await page.locator('[aria-label=Field]:focus').waitFor();
  await page.evaluate((value) => step.resolve(value), value);
}

/** The lit arrows, as the names of the boxes that lie nearest to their ends. */
const litArrows = (page) =>
  page.locator('.chart').evaluate((chart) => {
    const nameAt = (path, length) => {
      const { x, y } = path.getPointAtLength(length).matrixTransform(path.getScreenCTM());
      const distanceTo = (node) => {
        const { left, right, top, bottom } = node.getBoundingClientRect();
        return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      };
      return [...chart.querySelectorAll('.node')].sort((a, b) => distanceTo(a) - distanceTo(b))[0].textContent;
    };
    const ends = (path) => `${nameAt(path, 0)}>${nameAt(path, path.getTotalLength())}`;
    return [...chart.querySelectorAll('path.taken')].map(ends);
  });

test('the chart lights the step and the path taken, past a skipped step and back, and loads only when needed', async () => {
  const page = await visit();
  const last = await page.evaluate('AWKWARD');
  await page.evaluate('void modals.run(signup)');
  await answer(page, 'team');
  const fetched = () => page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect((await fetched()).join()).not.toMatch(/mermaid/);

  await toggle(page).click();
  await texts(page, '.chart .node.active').toEqual(['team']);
  expect((await fetched()).join()).toMatch(/mermaid/);
  expect((await fetched()).filter((url) => !url.startsWith(rig.site.url))).toEqual([]);
  await answer(page, 'alone');
  await texts(page, '.chart .node.active').toEqual([last]);
  await texts(page, '.chart .node.taken').toEqual(['plan', 'team', last]);
  await texts(page, '.chart .edgeLabel .taken p').toEqual(['for a team']);
  expect(await litArrows(page)).toEqual(['>plan', 'plan>team', 'team>seats', `seats>${last}`]);

  await page.evaluate(axeCore.source);
  expect((await page.evaluate(() => axe.run('mm-devtools'))).violations).toEqual([]);

  await page.getByRole('button', { name: 'plan' }).click();
  await texts(page, '.chart .node.active').toEqual(['plan']);
  await answer(page, 'solo');
  await texts(page, '.chart .node.active').toEqual([last]);
  expect(await litArrows(page)).toEqual(['>plan', `plan>${last}`]);
});

test("a plain machine's chart has its nested and parallel states", async () => {
  const page = await visit();
  await toggle(page).click();
  await page.evaluate('void (window.handle = modals.run(nested))');
  for (const state of ['intro', 'name', 'mail']) {
    await texts(page, '.chart .node.active').toEqual([state]);
    await answer(page, 1);
  }
  const lit = async (selector) => (await page.locator(selector).allTextContents()).sort();
  await expect.poll(() => lit('.chart .node.active')).toEqual(['on', 'rate']);
  expect(await lit('.chart .cluster.active')).toEqual(['asking', 'both', 'sync']);
  expect(await lit('.chart .node.taken:not(.active, .start)')).toEqual(['deciding', 'intro', 'mail', 'name', 'sent']);
  expect(await litArrows(page)).toEqual(expect.arrayContaining(['intro>deciding', 'name>mail', 'mail>sent']));
  await page.evaluate("handle.actor.send({ type: 'quit' })");
  await texts(page, '.chart .node.active').toEqual(['done']);
  expect((await litArrows(page)).filter((arrow) => arrow.endsWith('>done'))).toEqual(['any state>done']);
});

test("a flow's long name is cut short within its heading", async () => {
  const page = await visit();
  await toggle(page).click();
  await page.evaluate("void modals.run(flowNamed('aFlowWhoseNameIsFarLongerThanThePanelIsWide'))");
  const [tab, heading, answers] = await Promise.all(
    ['.tab', '.flow .heading', '.answers .heading'].map((part) => page.locator(part).boundingBox()),
  );
  expect(tab.x + tab.width).toBeLessThan(answers.x);
  expect(heading.height).toBe(answers.height);
});

test.each([
  ['the default shell', '{}'],
  ['a native dialog', '{ shell: NativeShell, closeDelay: 0 }'],
])('beside %s, they take presses, the wheel and keys, and leave the modal its focus', async (_, options) => {
  const page = await visit();
  await page.evaluate(`void modals.open(Step, {}, ${options})`);
  await page.evaluate(() => void Array.from({ length: 20 }, () => modals.alert('Later', { queue: true })));
  await page.locator('[aria-label=Field]:focus').waitFor();
  await page.evaluate(() => {
    heard.length = 0;
    for (const type of ['pointerdown', 'click', 'focusin'])
      document.addEventListener(type, () => heard.push(type), true);
  });

  await toggle(page).click();
  await page.getByRole('button', { name: 'Other side' }).click();
  await page.locator('.queue li').first().hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.locator('.queue ol').evaluate((list) => list.scrollTop)).toBeGreaterThan(0);
  expect((await page.locator('.frame').boundingBox()).x).toBe(0);
  await page.keyboard.type('one');

  await page.keyboard.press('Control+Alt+M');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('button', { name: 'Stack', expanded: false }).waitFor();
  await page.keyboard.press('Escape');
  await page.keyboard.type(' two');
  expect(await page.getByLabel('Field').inputValue()).toBe('one two');
  expect(await page.evaluate('heard')).toEqual([]);

  await page.evaluate('modals.dismissAll()');
  await texts(page, '.toggle').toEqual(['Modals']);
  await toggle(page).click();
  await page.locator('.queue').waitFor({ state: 'detached' });
});

/** Each element's box and computed styles. A chart's markers have another id in each drawing. */
const looksOf = (elements) =>
  elements.map((element) => {
    const style = getComputedStyle(element);
    const values = [...style].map((name) => [name, style.getPropertyValue(name).replace(/chart-\d+/, 'chart')]);
    return { tag: element.localName, box: element.getBoundingClientRect().toJSON(), ...Object.fromEntries(values) };
  });

test("no style passes between them and the app, and they leave the app's document as it was", async () => {
  const page = await visit();
  const pageState = () =>
    page.evaluate(() => {
      const { x, y, width } = document.querySelector('main').getBoundingClientRect();
      const sheets = document.styleSheets.length + document.adoptedStyleSheets.length;
      const links = document.querySelectorAll('head > :not([rel=modulepreload])').length;
      return [links, document.body.innerHTML.length, sheets, x, y, width];
    });
  async function runAndLook() {
    await page.evaluate('void modals.run(signup)');
    await texts(page, '.chart .node.active').toEqual(['plan']);
    await page.evaluate('modals.dismissAll()');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await texts(page, '.stack li').toEqual([]);
    await page.getByRole('button', { name: 'Clear' }).click();
    await texts(page, '.events li').toEqual([]);
    await page.mouse.move(0, 0);
    await page.locator('.panel :hover').first().waitFor({ state: 'detached' });
    return page.locator('.frame, .frame *').evaluateAll(looksOf);
  }
  await page.evaluate("modals.alert('The first modal adds its own styles', { timeout: 1 })");
  await page.evaluate('render(false)');
  await toggle(page).waitFor({ state: 'detached' });
  const before = await pageState();
  await page.evaluate('render(true)');
  await toggle(page).click();
  const plain = await runAndLook();
  expect(await pageState()).toEqual(before);

  await page.reload();
  await page.addStyleTag({
    content: `* { color: red !important; font: italic 30px serif !important; letter-spacing: 2px; --accent: lime }
      html { direction: ltr; text-transform: uppercase } p, li, button, aside { padding: 20px; border: solid 3px }
      .panel, .node, .toggle, [popover] { opacity: 0.5 } ::backdrop { background: red }`,
  });
  expect(await runAndLook()).toEqual(plain);
});
