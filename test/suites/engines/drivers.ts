// Each engine behind the same few calls. All input is real: the browser's own, not events made in the page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { findOnPath } from '../../../scripts/lib/browsers.mjs';
import { launchChromium } from '../../rig/chromium';

const viewport = { width: 1000, height: 700 };

/** Playwright's and Puppeteer's pages differ only in the wheel and the double click. */
const drive = (browser, page, wheel, doubleClick) => ({
  goto: (url) => page.goto(url),
  evaluate: (expression) => page.evaluate(expression),
  async press(...keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
  doubleClick,
  async drag(from, to, whileDown) {
    await page.mouse.move(...from);
    await page.mouse.down();
    if (to) await page.mouse.move(...to, { steps: 3 });
    await whileDown?.();
    await page.mouse.up();
  },
  async wheel(at, deltaY) {
    await page.mouse.move(...at);
    await wheel(deltaY);
  },
  close: () => browser.close(),
});

async function chromium() {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport });
  return drive(
    browser,
    page,
    (deltaY) => page.mouse.wheel(0, deltaY),
    (at) => page.mouse.dblclick(...at),
  );
}

async function firefox() {
  // A proxy at a closed loopback port, so that Firefox calls nowhere.
  const proxy = ['http', 'ssl'].flatMap((scheme) => [
    [`network.proxy.${scheme}`, '127.0.0.1'],
    [`network.proxy.${scheme}_port`, 9],
  ]);
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
    defaultViewport: viewport,
    timeout: 100_000,
    extraPrefsFirefox: {
      ...Object.fromEntries(proxy),
      'network.proxy.type': 1,
      'network.proxy.failover_direct': false,
      'widget.gtk.overlay-scrollbars.enabled': false,
    },
  });
  const page = await browser.newPage();
  return drive(
    browser,
    page,
    (deltaY) => page.mouse.wheel({ deltaY }),
    (at) => page.mouse.click(...at, { count: 2 }),
  );
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const WEBDRIVER_KEYS = { Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Escape: '\uE00C', PageDown: '\uE00F' };

async function webkit() {
  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24']);
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  // Its settings ask for scrollbars that take up room.
  const XDG_CONFIG_DIRS = fileURLToPath(new URL('./webkit-config', import.meta.url));
  const env = { ...process.env, DISPLAY: `:${Number(display)}`, XDG_CONFIG_DIRS };
  const driver = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver.kill(), screen.kill()];

  async function call(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  async function startSession() {
    await vi.waitFor(() => call('/status'), { timeout: 60_000 });
    const binary = readdirSync('/usr/lib')
      .flatMap((folder) => ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
      .find(existsSync);
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } };
    return `/session/${(await call('/session', { capabilities: { alwaysMatch } })).sessionId}`;
  }

  const session = await startSession().catch((error) => {
    stop();
    throw error;
  });
  const perform = (type, actions) => call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const at = ([x, y]) => ({ x: Math.round(x), y: Math.round(y) });
  const moveTo = (where) => ({ type: 'pointerMove', ...at(where) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const key = (type) => (name) => ({ type, value: WEBDRIVER_KEYS[name] ?? name });
  // This driver scrolls by the difference from the last distance that it was given.
  let wheeled = 0;
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    press: (...keys) => perform('key', [...keys.map(key('keyDown')), ...keys.toReversed().map(key('keyUp'))]),
    doubleClick: (where) => perform('pointer', [moveTo(where), down, up, down, up]),
    async drag(from, to, whileDown) {
      await perform('pointer', [moveTo(from), down, ...(to ? [moveTo(to)] : [])]);
      await whileDown?.();
      await perform('pointer', [up]);
    },
    wheel(where, deltaY) {
      wheeled += deltaY;
      return perform('wheel', [{ type: 'scroll', ...at(where), deltaX: 0, deltaY: wheeled }]);
    },
    close: () => call(session, undefined, 'DELETE').finally(stop),
  };
}

export const engines = { Chromium: chromium, Firefox: firefox, WebKit: webkit };
