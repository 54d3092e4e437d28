// npm run bench [frames [other checkout] | speed | saving [other checkout] | size | profile [scene]]
import { join } from 'node:path';
import { ensureChromium } from '../scripts/lib/browsers.mjs';
import { ensurePackages } from '../scripts/lib/packages.mjs';
import { root } from '../scripts/lib/shell.mjs';

await ensurePackages();
await ensurePackages(join(root, 'bench'));
await ensureChromium();

const [part, argument] = process.argv.slice(2);
if (![undefined, 'frames', 'speed', 'saving', 'size', 'profile'].includes(part)) {
  console.error(`There is no part "${part}". Choose from: frames, speed, saving, size, profile.`);
  process.exit(1);
}
// Imported late: their packages may only just have been installed.
if (!part || part === 'frames') await (await import('./frames.mjs')).printFrames(argument);
if (!part || part === 'speed') await (await import('./speed.mjs')).printSpeed();
if (!part || part === 'saving') await (await import('./saving.mjs')).printSaving(argument);
if (!part || part === 'size') await (await import('./size.mjs')).printSize();
if (part === 'profile') await (await import('./profile.mjs')).printProfile(argument);
