export type { ModalProps } from '../core/contract/control.js';
export type { ModalProviderProps } from '../dom/provider.js';
export { modals } from '../lazy/modals.js';
export { ModalProvider } from '../lazy/provider.js';
