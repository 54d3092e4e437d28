// Takes the pictures in docs/images: all of them, or those that the arguments name.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureChromium, launchChromium } from '../lib/browsers.mjs';
import { ensurePackages } from '../lib/packages.mjs';
import { root } from '../lib/shell.mjs';

await ensurePackages();
await ensureChromium();
const { runnerImport } = await import('vite');
const fromRig = async (name) => (await runnerImport(join(root, 'test/rig', name))).module;
const [{ serve }, { sampleWith }] = await Promise.all([fromRig('serve.ts'), fromRig('samples.ts')]);

/** The wizard is the README's sample as printed, with a server that fails. */
const readmeWizard = {
  name: 'readme-wizard',
  resolveId: (id) => (id === 'readme-wizard' ? join(import.meta.dirname, 'readme-wizard.ts') : null),
  load: (id) =>
    id.endsWith('readme-wizard.ts')
      ? `${sampleWith('../README.md', 'newProject')}
        async function createProject() { throw new Error('The server is busy. Try again.'); }`
      : null,
};

const PAGES = {
  own: [new URL('./page.tsx', import.meta.url), { vite: { plugins: [readmeWizard] } }],
  playground: [new URL('../../examples/playground/index.html', import.meta.url)],
};
const sites = {};
const browser = await launchChromium();

async function tab(width, height, deviceScaleFactor = 2) {
  const page = await browser.newPage({ viewport: { width, height }, deviceScaleFactor, reducedMotion: 'reduce' });
  page.setDefaultTimeout(120_000);
  return page;
}

async function visit(name, path, ...size) {
  sites[name] ??= await serve(...PAGES[name]);
  const page = await tab(...size);
  await page.goto(sites[name].url + path);
  return page;
}

/** The library drops a press that comes too soon after a modal's arrival, so each waits as a reader would. */
async function press(page, name) {
  await page.waitForTimeout(700);
  await page.getByRole('button', { name, exact: true }).last().click();
}

/** Lays screenshots out in rows of three. Those with a caption get a frame too. */
async function sheetOf(shots, width) {
  const page = await tab(width, 1000);
  const figures = shots.map(({ png, caption }) => {
    const image = `<img src="data:image/png;base64,${png.toString('base64')}">`;
    return caption ? `<figure>${image}${caption}</figure>` : image;
  });
  await page.setContent(`<!doctype html><style>
    body { display: grid; grid-template-columns: repeat(3, 1fr); margin: 0; font: 14px/2 monospace }
    figure { margin: 8px; text-align: center }
    figure img { outline: 1px solid #848488 }
    img { display: block; width: 100% }
  </style>${figures.join('')}`);
  return page.locator('body').screenshot();
}

const PICTURES = {
  async wizard() {
    const page = await visit('own', '/', 800, 500);
    const shots = [];
    async function shoot(text) {
      await page.getByText(text).waitFor();
      await page.mouse.move(0, 0);
      shots.push({ png: await page.screenshot({ clip: { x: 166, y: 60, width: 468, height: 380 } }) });
    }
    await page.getByRole('textbox').fill('Apollo');
    await shoot('Name your project');
    await press(page, 'Next');
    await shoot('Pick a plan');
    await press(page, 'Pro');
    await press(page, 'OK');
    await shoot('The server is busy');
    return sheetOf(shots, 1080);
  },

  async positions() {
    const shots = [];
    for (const position of ['center', 'top', 'bottom', 'left', 'right', 'fullscreen']) {
      const page = await visit('own', `/?position=${position}`, 680, 420, 1);
      await page.locator('.mm-panel[data-state=open]').waitFor();
      shots.push({ png: await page.screenshot(), caption: position });
    }
    return sheetOf(shots, 900);
  },

  async devtools() {
    const page = await visit('playground', '/', 1100, 780, 1.5);
    await press(page, 'Check out');
    await press(page, 'Continue');
    await page.getByRole('dialog').getByText('Ship it').click();
    await press(page, 'Continue');
    await page.getByRole('dialog', { name: 'Where to?' }).getByRole('textbox').fill('1 Main Street');
    await press(page, 'Continue');
    await page.locator('.chart .node.active', { hasText: 'payment' }).waitFor();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(700);
    return page.screenshot();
  },
};

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
  for (const name of names) {
    if (!Object.hasOwn(PICTURES, name))
      throw new Error(`No picture is named "${name}". Use: ${Object.keys(PICTURES)}.`);
    await writeFile(join(root, 'docs/images', `${name}.png`), await PICTURES[name]());
    console.log(`docs/images/${name}.png`);
  }
} finally {
  await browser.close();
  for (const site of Object.values(sites)) site.close();
}
