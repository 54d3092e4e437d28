import { useModalController, useModals } from 'modal-machine';
import { useState } from 'react';
import { Content } from './content';

export function Caller({ place }) {
  const modals = useModals();
  const controller = useModalController(Content);
  const [answer, setAnswer] = useState();
  const ask = async (open) => setAnswer(`The answer is ${await open()}`);
  return (
    <section>
      <p>caller.jsx, first draft</p>
      <button type="button" onClick={() => ask(() => modals.open(Content))}>
        open() in the {place}
      </button>
      <button type="button" onClick={() => ask(controller.open)}>
        a controller in the {place}
      </button>
      <output>{answer}</output>
    </section>
  );
}
