export { type FlowPath, type FlowPathsOptions, flowPaths } from './flow-paths.js';
export { type AskedModal, type ModalScript, resetModals, scriptModals } from './script-modals.js';
