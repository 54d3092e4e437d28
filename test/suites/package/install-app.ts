import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/shell.mjs';
import { command } from './command';
import { packages } from './package-lock.json';

// Not xstate, nor the library's own dependencies: npm must bring those because the package asks for them.
const OWN = ['react', 'react-dom', '@types/react', '@types/react-dom'];

/** Makes a user's app in `folder`, and installs the library with these arguments to `npm install`. */
export async function installApp(folder: string, ...args: string[]) {
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true });
  cpSync(join(root, 'examples/playground/flows/delete-project.ts'), join(folder, 'src/delete-project.ts'));
  const dependencies = Object.fromEntries(OWN.map((name) => [name, packages[`node_modules/${name}`].version]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  await command(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...args);
  return folder;
}
