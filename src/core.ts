export type { DismissReason, Outcome } from '../machines/outcome.js';
export type { AlertProps, ChooseProps, ConfirmProps, PromptProps } from './core/built-ins.js';
export { alertModal, chooseModal, confirmModal, promptModal } from './core/built-ins.js';
export type { ModalControl, ModalProps, ShellProps, ShellSettings } from './core/control.js';
export { createModals, modals } from './core/create-modals.js';
export { defineModal, type ModalDefinition } from './core/definition.js';
export type { FlowOptions, ModalOptions } from './core/options.js';
export type { FlowHandle, ModalHandle, Modals } from './core/types.js';
export { type FlowEvent, fromModal } from './flow/from-modal.js';
