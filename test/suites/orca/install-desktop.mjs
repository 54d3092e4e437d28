import { aptInstall, canUseApt, findOnPath } from '../../../scripts/lib/browsers.mjs';

const COMMANDS = {
  // The headless shell has no window for a screen reader to read.
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  'firefox-esr': ['firefox-esr', 'firefox'],
  orca: ['orca'],
  'dbus-x11': ['dbus-launch'],
  openbox: ['openbox'],
  xdotool: ['xdotool'],
  xvfb: ['Xvfb'],
};

const missing = Object.keys(COMMANDS).filter((name) => !findOnPath(...COMMANDS[name]));
if (missing.length > 0 && !canUseApt()) {
  console.error(`This suite needs these Debian packages, or their like: ${missing.join(', ')}.`);
  process.exit(1);
}
if (missing.length > 0) aptInstall(...missing, 'at-spi2-core', 'gsettings-desktop-schemas', 'fonts-dejavu-core');
