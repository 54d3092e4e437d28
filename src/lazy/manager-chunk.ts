// A bundler keeps every export of a module that is imported on demand, so this one has only what is needed.
// It leaves out the provider: Next.js adds to the first load every client module that a server component can reach.
export { modals } from '../core/runtime/create-modals.js';
