// biome-ignore lint/style/noRestrictedImports: this file is an entry, and includes the core's
export * from '../core.js';
export * from '../react/index.js';
export { ModalProvider, type ModalProviderProps } from './provider.js';
export type { ShellTransition } from './settings.js';
export { DefaultShell } from './shell.js';
