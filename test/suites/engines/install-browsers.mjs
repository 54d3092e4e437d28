import { aptInstall, canUseApt, findOnPath } from '../../../scripts/lib/browsers.mjs';

const COMMANDS = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
};

const missing = Object.keys(COMMANDS).filter((name) => !findOnPath(...COMMANDS[name]));
if (missing.length > 0 && !canUseApt()) {
  console.error(`This suite needs these Debian packages, or their like: ${missing.join(', ')}.`);
  process.exit(1);
}
if (missing.length > 0) aptInstall(...missing);
