import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { run } from './shell.mjs';

/** The full path of the first of these commands that is on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const canUseApt = () => process.getuid?.() === 0 && Boolean(findOnPath('apt-get'));

export function aptInstall(...packages) {
  console.log(`Installing ${packages.join(', ')} with apt…`);
  const env = { DEBIAN_FRONTEND: 'noninteractive' };
  // Suites set up side by side, and a second apt would fail where it should wait.
  const apt = (...args) => run('flock', [join(tmpdir(), 'modal-machine-apt.lock'), 'apt-get', '-qq', ...args], { env });
  apt('update');
  apt('install', '-y', '--no-install-recommends', ...packages);
}

const CHROME_HOMES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** `CHROME_PATH`, or else an installed Chrome or Chromium, or else one that Playwright has downloaded. */
export async function findChromium() {
  const { chromium } = await import('playwright-core');
  return (
    process.env.CHROME_PATH ||
    // The headless shell comes first, as it opens a tab in half the time.
    findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    [...CHROME_HOMES, chromium.executablePath()].find(existsSync)
  );
}

export async function ensureChromium() {
  if (await findChromium()) return;
  if (canUseApt()) return aptInstall('chromium-headless-shell', 'fonts-dejavu-core');
  console.log('Found no Chrome or Chromium (set CHROME_PATH to use your own). Downloading one with Playwright…');
  run('playwright-core', ['install', 'chromium']);
}

export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
    // Scroll lock is only tested where a scrollbar takes up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}
