import { join } from 'node:path';
import { bundle, REACT } from '../scripts/lib/bundle.mjs';
import { root } from '../scripts/lib/shell.mjs';
import { printTable } from './table.mjs';

const BASICS = "export { modals, ModalProvider } from 'modal-machine';";

const ADDITIONS = {
  fromModal: 'modal-machine',
  setupFlow: 'modal-machine',
  persistFlow: 'modal-machine',
  dismissOnBack: 'modal-machine',
  useRadixDialog: 'modal-machine/adapters',
};

const PEERS = {
  'react-call': "export { createCallable } from 'react-call';",
  'overlay-kit': "export { overlay, OverlayProvider } from 'overlay-kit';",
  'nice-modal-react': "export { default } from '@ebay/nice-modal-react';",
  'react-call and Radix Dialog': "export * from 'react-call'; export * from '@radix-ui/react-dialog';",
};

const kB = (bytes) => (bytes / 1000).toFixed(1);
const sizeOf = async (code, options) => (await bundle(code, options)).bytes;

export async function printSize() {
  const basics = await sizeOf(BASICS);
  const rows = [
    ['modals and ModalProvider, without XState', kB(basics)],
    ['the same with XState', kB(await sizeOf(BASICS, { external: [REACT] }))],
    ['modals alone, without XState', kB(await sizeOf("export { modals } from 'modal-machine/core';"))],
    ['styles.css', kB(await sizeOf("import './src/dom/shell/styles.css';"))],
  ];
  for (const [name, entry] of Object.entries(ADDITIONS)) {
    rows.push([`adding ${name}`, `+${kB((await sizeOf(`${BASICS} export { ${name} } from '${entry}';`)) - basics)}`]);
  }
  for (const [name, code] of Object.entries(PEERS)) {
    rows.push([name, kB(await sizeOf(code, { from: join(root, 'bench') }))]);
  }
  printTable(['Minified and gzipped, without React', 'kB'], rows);
}
