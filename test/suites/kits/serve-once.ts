import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/shell.mjs';
import { serve } from '../../rig/serve';

const manual = readFileSync(join(root, 'docs', 'adapters.md'), 'utf8');

/** Lets the page import `manual:views.tsx`: the sample of the manual whose first line is `// views.tsx`. */
const manualSamples = {
  name: 'manual-samples',
  resolveId: (id) => (id.startsWith('manual:') ? join(import.meta.dirname, id) : undefined),
  load(id) {
    const [, name] = id.split('manual:');
    return name && manual.split(`// ${name}\n`)[1].split('```')[0];
  },
};

/** Builds the kits once for all test files. */
export default async function serveOnce({ provide }) {
  const page = new URL('./page/main.tsx', import.meta.url);
  const alias = [{ find: '@/components/ui', replacement: join(import.meta.dirname, 'shadcn') }];
  const site = await serve(page, { fromSource: false, vite: { plugins: [manualSamples], resolve: { alias } } });
  provide('url', site.url);
  return site.close;
}
