import { relative } from 'node:path';
import { expect, test } from 'vitest';
import { bundle, REACT } from '../../scripts/lib/bundle.mjs';
import { root } from '../../scripts/lib/shell.mjs';

const BASICS = "export { modals, ModalProvider } from 'modal-machine';";
const OPTIONAL =
  /^src\/(flow|lazy|inspect|devtools|native|adapters|testing)\/|^src\/dom\/(history|steps)|stepper|^src\/core\/runtime\/inspection|^machines\/(history|screen|flow-turns)|@statelyai/;

async function optionalFilesIn(code) {
  const files = Object.keys((await bundle(code)).files).map((file) => relative(root, file).replaceAll('\\', '/'));
  return files.filter((file) => OPTIONAL.test(file));
}

test.each([
  ['modals and ModalProvider', BASICS, 23_000],
  ['modals alone', "export { modals } from 'modal-machine/core';", 8700],
])('%s stay within their budget, minified and gzipped', async (_, code, budget) => {
  expect((await bundle(code)).bytes).toBeLessThanOrEqual(budget);
});

test('the lazy entry stays within its budget until it loads the rest, XState counted', async () => {
  const { firstLoadBytes } = await bundle(BASICS.replace('machine', 'machine/lazy'), { external: [REACT] });
  expect(firstLoadBytes).toBeLessThanOrEqual(1500);
});

test('flows, persistence, history, the inspector and the devtools shake out', async () => {
  expect(await optionalFilesIn(BASICS)).toEqual([]);
});

test('a flow that is not persisted bundles no persistence', async () => {
  const files = await optionalFilesIn("export { modals, setupFlow, fromModal } from 'modal-machine';");
  expect(files).toContain('src/flow/setup/flow-machine.ts');
  expect(files.filter((file) => /saving/.test(file))).toEqual([]);
});
