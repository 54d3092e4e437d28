export { type StackItem, useModal, useModalStack, useModals } from './hooks.js';
export type { AlertViewProps, ChooseViewProps, ConfirmViewProps, Labels, PromptViewProps, Views } from './platform.js';
export { errorText } from './platform.js';
export { ModalScope } from './provider.js';
export { useFlow } from './steps/use-flow.js';
export { type ModalController, useModalController } from './use-modal-controller.js';
