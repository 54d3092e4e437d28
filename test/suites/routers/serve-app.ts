import { afterAll, beforeAll } from 'vitest';
import { sampleWith } from '../../rig/samples';
import { serve } from '../../rig/serve';
import { withChromium } from '../../rig/visit';

/** Lets an app import a sample of the manual as printed, by its page and a word in it: `recipes.md?useLeaveConfirm`. */
const samples = {
  name: 'samples',
  enforce: 'pre',
  resolveId: (id) => (/^\w+\.md\?\w+$/.test(id) ? `${import.meta.dirname}/${id.replace('?', '~')}.tsx` : null),
  load(id) {
    const [, page, word] = id.match(/(\w+\.md)~(\w+)\.tsx$/) ?? [];
    return page ? sampleWith(page, word) : null;
  },
};

/** Serves an app for this file's tests. */
export function serveApp(name, alias = []) {
  const visit = withChromium();
  let site;
  beforeAll(async () => {
    const vite = { plugins: [samples], resolve: { alias } };
    site = await serve(new URL(`./apps/${name}.tsx`, import.meta.url), { fromSource: false, vite });
  });
  afterAll(() => site?.close());
  return () => ({ visit, base: site.url });
}
