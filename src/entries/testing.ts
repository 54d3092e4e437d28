export { type FlowPath, type FlowPathsOptions, flowPaths } from '../testing/flow-paths.js';
export { type AskedModal, type ModalScript, resetModals, scriptModals } from '../testing/script-modals.js';
