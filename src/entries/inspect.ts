export { type MermaidOptions, toMermaid } from '../inspect/mermaid/mermaid.js';
export { type InspectOptions, inspectModals } from '../inspect/stately/inspect-modals.js';
