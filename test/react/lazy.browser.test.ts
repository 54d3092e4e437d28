import { expect, test } from 'vitest';
import { inChromium } from '../rig/chromium';

const rig = inChromium(new URL('./pages/lazy.tsx', import.meta.url), { production: true });

async function visit() {
  rig.site.requests.length = 0;
  const page = await rig.visit();
  await page.getByRole('heading').waitFor();
  const fetches = () => rig.site.requests.filter((path) => path.includes('lazy-edit')).length;
  async function openAndSave() {
    const answer = page.evaluate(() => modals.open(edit));
    await page.getByRole('button', { name: 'Save the draft' }).click();
    return answer;
  }
  return { page, fetches, openAndSave };
}

test("a production build fetches a lazy modal's chunk on its first open, and only then", async () => {
  const { fetches, openAndSave } = await visit();
  expect(fetches()).toBe(0);
  expect([await openAndSave(), await openAndSave(), fetches()]).toEqual(['saved', 'saved', 1]);
});

test('preload fetches the chunk and shows nothing', async () => {
  const { page, fetches } = await visit();
  await page.evaluate(() => modals.preload(edit));
  expect([fetches(), await page.getByRole('dialog').count()]).toEqual([1, 0]);
});

test('a chunk that fails rejects and frees the page, and the next open fetches it again', async () => {
  const { page, openAndSave } = await visit();
  await page.route('**/lazy-edit*', (route) => route.abort(), { times: 1 });
  await expect(page.evaluate(() => modals.open(edit))).rejects.toThrow('dynamically imported module');
  expect(await page.locator('[inert], [data-mm-covered], .mm-layer').count()).toBe(0);
  expect(page.problems.splice(0)).toEqual([expect.stringContaining('ERR_FAILED')]);
  expect(await openAndSave()).toBe('saved');
});
