import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../../scripts/lib/browsers.mjs';

const launch = (options) => puppeteer.launch({ headless: false, defaultViewport: null, timeout: 120_000, ...options });

const Chromium = (env) =>
  launch({
    env,
    executablePath: findOnPath('chromium', 'chromium-browser', 'google-chrome'),
    // Each of these two keeps away a bar that Orca would read.
    ignoreDefaultArgs: ['--enable-automation'],
    args: [
      '--test-type',
      '--kiosk',
      '--force-renderer-accessibility',
      '--no-sandbox',
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });

const Firefox = (env) =>
  launch({
    env,
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
    args: ['--kiosk'],
    extraPrefsFirefox: {
      'accessibility.force_disabled': -1,
      // Puppeteer would have it pretend to have focus.
      'focusmanager.testmode': false,
      // So that it calls nowhere.
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 1,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': 9,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': 9,
    },
  });

export const browsers = { Chromium, Firefox };
