'use client';

import { confirmModal, modals, setupFlow } from 'modal-machine';

const twice = setupFlow({ steps: { first: confirmModal, second: confirmModal } }).createFlow({
  id: 'twice',
  order: ['first', 'second'],
  routes: { first: { props: { title: 'Sure?' } }, second: { props: { title: 'Quite sure?' } } },
});

export const Start = () => (
  <button type="button" onClick={() => modals.run(twice)}>
    Start
  </button>
);
