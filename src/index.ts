export * from './core.js';
export { dismissOnBack } from './dom/history.js';
export { ModalProvider, type ModalProviderProps } from './dom/provider.js';
export { DefaultShell } from './dom/shell.js';
export * from './react/index.js';
