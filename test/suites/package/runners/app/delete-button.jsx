import { modals } from 'modal-machine';
import 'modal-machine/styles.css';
import { useState } from 'react';

export function DeleteButton() {
  const [status, setStatus] = useState();
  const ask = async () => setStatus((await modals.confirm('Delete project?')) ? 'Deleted' : 'Kept');
  return (
    <>
      <button type="button" onClick={ask}>
        Delete
      </button>
      <output>{status}</output>
    </>
  );
}
