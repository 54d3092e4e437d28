import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll } from 'vitest';
import { root } from '../../../scripts/lib/shell.mjs';
import { sampleWith } from '../../rig/samples';

const suite = import.meta.dirname;
const next = join(suite, 'node_modules/next/dist/bin/next');

const example = join(root, 'examples/next');

const CONFIG = `import config from './example.config.mjs';
export default { ...config, turbopack: { root: ${JSON.stringify(suite)} } };`;

/** The example, with the probes as further routes, in a folder where it finds this suite's packages. */
function layOut(folder) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(example, folder, { recursive: true, filter: (path) => !['node_modules', '.next'].includes(basename(path)) });
  renameSync(join(folder, 'next.config.mjs'), join(folder, 'example.config.mjs'));
  writeFileSync(join(folder, 'next.config.mjs'), CONFIG);

  const probes = join(folder, 'app/probes');
  cpSync(join(suite, 'probes'), probes, { recursive: true });
  cpSync(join(suite, '../routers/apps/screen.tsx'), join(probes, 'router/[page]/screen.tsx'));
  writeFileSync(join(probes, 'router/[page]/leave-link.tsx'), sampleWith('nextjs.md', 'function LeaveLink'));
}

/**
 * Runs the example for this file's tests: with `next dev`, or with `next build` and `next start`.
 * `adapt` may change its folder first, and `flags` go to the build.
 */
export function runNext(mode: 'development' | 'production', { name = mode, adapt = undefined, flags = [] } = {}) {
  const site = { url: '', output: '', folder: join(suite, '.cache', name) };
  // `next dev` asks the registry for its latest version, and has no switch for that.
  const registry = createServer((_, response) => response.writeHead(404).end());
  let server;

  beforeAll(async () => {
    await once(registry.listen(0, '127.0.0.1'), 'listening');
    const env = {
      ...process.env,
      NODE_ENV: mode,
      NO_COLOR: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
      npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
    };
    const options = { cwd: site.folder, env };
    layOut(site.folder);
    adapt?.(site.folder);
    if (mode === 'production') {
      await promisify(execFile)('node', [next, 'build', ...flags], options).catch(({ message, stdout }) => {
        throw new Error(`${message}\n${stdout}`);
      });
    }

    server = spawn('node', [next, mode === 'production' ? 'start' : 'dev', '-H', '127.0.0.1', '-p', '0'], options);
    site.url = await new Promise((resolve, reject) => {
      function read(text) {
        site.output += text;
        if (site.output.includes('Ready in')) resolve(site.output.match(/http:\/\/127\.0\.0\.1:\d+/)[0]);
      }
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('exit', () => reject(new Error(`Next stopped:\n${site.output}`)));
    });
    // `next dev` compiles most of the app for its first request.
    await fetch(site.url);
  });

  afterAll(async () => {
    registry.close();
    if (server?.kill()) await once(server, 'exit');
  });
  return site;
}
