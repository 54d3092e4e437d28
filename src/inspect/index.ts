export { type InspectOptions, inspectModals } from './inspect-modals.js';
export { type MermaidOptions, toMermaid } from './mermaid.js';
