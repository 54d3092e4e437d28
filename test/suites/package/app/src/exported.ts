// With `declaration: true`, an export compiles only if the library exports a name for its type.
import { confirmModal, createModals, defineModal, defineTask, fromModal, persistFlow, setupFlow } from 'modal-machine';

// These must compile where Mermaid is not installed.
export { ModalDevtools, type ModalDevtoolsProps } from 'modal-machine/devtools';

export const note = defineModal({ id: 'note', component: (props: { text: string }) => props.text });
export const modals = createModals({ registry: { note } });
export const save = defineTask(async () => 'saved');
export const ask = fromModal(confirmModal);
export const steps = setupFlow({ steps: { sure: confirmModal, save } });
export const flow = steps.createFlow({
  id: 'save',
  initial: 'sure',
  routes: { sure: { props: { title: 'Save?' }, next: 'save' }, save: { next: 'end' } },
});
export const persist = persistFlow({ key: 'save', storage: () => sessionStorage });

export const showNote = () => modals.open('note', { text: 'Saved' });
export const confirm = () => modals.confirm('Sure?');
export const run = () => modals.run(flow, { persist });
export const outcome = () => confirm().outcome;
