export { dismissOnBack } from '../dom/history/dismiss-on-back.js';
export { ModalProvider, type ModalProviderProps } from '../dom/provider.js';
export { DefaultShell } from '../dom/shell/shell.js';
export { StepperLayout } from '../dom/steps/stepper-layout.js';
export * from '../react/index.js';
export * from './core.js';
