export { ModalDevtools, type ModalDevtoolsProps } from '../devtools/modal-devtools.js';
