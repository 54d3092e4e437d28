// A desktop of its own for each browser: an X server, a session bus, a window manager, a home folder and Orca.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const SETTINGS = {
  general: { enableKeyEcho: false, enableBraille: false, sayAllOnLoad: false },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** The usual bus would start every service of the machine on demand. This one knows those in the home folder. */
const busConfig = (home: string) => `<busconfig>
  <type>session</type><listen>unix:dir=${home}</listen><servicedir>${home}</servicedir>
  <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
</busconfig>`;

export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'orca-'));
  const log = join(home, 'speech.log');
  writeFileSync(log, '');
  writeFileSync(join(home, 'user-settings.conf'), JSON.stringify(SETTINGS));
  copyFileSync(new URL('./orca-customizations.py', import.meta.url), join(home, 'orca-customizations.py'));
  writeFileSync(join(home, 'bus.conf'), busConfig(home));
  copyFileSync('/usr/share/dbus-1/services/org.a11y.Bus.service', join(home, 'org.a11y.Bus.service'));
  const env: Record<string, string> = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    SPEECHD_CMD: '/bin/false',
  };

  const children = [];
  function start(command: string, ...args: string[]) {
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    children.unshift({ child, exited: once(child, 'exit') });
    return child;
  }
  const firstLineOf = async ({ stdout }) => `${await once(stdout, 'data')}`.trim();

  async function stop() {
    for (const { child, exited } of children) {
      // Orca notices a gentler signal only at its next event.
      child.kill(child.spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM');
      await exited;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }

  const transcript = () => readFileSync(log, 'utf8');
  try {
    const screen = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1000x700x24');
    env.DISPLAY = `:${await firstLineOf(screen)}`;
    const bus = start('dbus-daemon', '--config-file', join(home, 'bus.conf'), '--print-address');
    env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
    start('openbox');
    const orca = start('orca', '--user-prefs', home);
    while (!transcript()) {
      if (orca.exitCode !== null) throw new Error('Orca did not start. It refuses to while you have another running.');
      await sleep(100);
    }
  } catch (error) {
    await stop();
    throw error;
  }
  // Keys come from the X server, since what Orca says depends on the last key that it saw.
  const press = (key: string) => void execFileSync('xdotool', ['key', key], { env });
  const clickAt = (x: number, y: number) =>
    execFileSync('xdotool', ['mousemove', `${x}`, `${y}`, 'click', '1'], { env });

  /** Waits until Orca has had nothing to do for half a second of its own time, however far behind it was. */
  async function quiet() {
    const pulse = () => readFileSync(join(home, 'pulse.log'), 'utf8');
    const start = pulse().length;
    while (!pulse().slice(start).endsWith('.....')) await sleep(50);
  }
  return { env, transcript, press, clickAt, quiet, stop };
}
