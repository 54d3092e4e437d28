export { ModalProvider, type ModalProviderProps } from '../native/provider.js';
export type { ShellTransition } from '../native/shell/settings.js';
export { DefaultShell } from '../native/shell/shell.js';
export { StepperLayout } from '../native/steps/stepper-layout.js';
export * from '../react/index.js';
export * from './core.js';
