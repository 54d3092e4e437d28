// Runs a flow with /core and /testing, and prints its output and whether React could be found.
import { confirmModal, createModals, promptModal, setupFlow } from 'modal-machine/core';
import { scriptModals } from 'modal-machine/testing';

const rename = setupFlow({ steps: { name: promptModal, sure: confirmModal } }).createFlow({
  id: 'rename',
  initial: 'name',
  routes: {
    name: { props: () => ({ title: 'Name' }), next: 'sure' },
    sure: { props: () => ({ title: 'Sure?' }), next: 'end' },
  },
  output: ({ answers }) => answers,
});

const modals = createModals();
scriptModals(modals).answer(promptModal, 'Apollo').answer(confirmModal, true);
const answers = await modals.run(rename);
const react = await import('react').then(
  () => 'found',
  (error) => error.code,
);
console.log(JSON.stringify({ answers, react }));
