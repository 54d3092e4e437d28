import { type ModalProps, modals, useModals } from 'modal-machine';
import { useState } from 'react';
import type { Demo } from '../demo';

function NewTeam({ modal }: ModalProps<{ name: string; members: string[] }>) {
  const { prompt } = useModals();
  const [name, setName] = useState('');
  const [members, setMembers] = useState<string[]>([]);

  async function addMember() {
    const member = await prompt({
      title: 'Add a member',
      label: 'Name',
      confirmLabel: 'Add',
      validate: (text) => members.includes(text) && `${text} is in the team already.`,
    });
    if (member) setMembers([...members, member]);
  }

  return (
    <form className="content" action={() => modal.resolve({ name, members })}>
      <h2>New team</h2>
      <label className="field">
        Team name
        <input required value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <p>{members.length > 0 ? `Members: ${members.join(', ')}` : 'No members yet.'}</p>
      <button type="button" className="button" onClick={addMember}>
        Add a member
      </button>
      <footer>
        <button type="button" className="button" onClick={modal.dismiss}>
          Cancel
        </button>
        <button type="submit" className="button primary">
          Create
        </button>
      </footer>
    </form>
  );
}

export const stack: Demo = {
  title: 'A stack',
  about: 'A modal can await another. The form beneath keeps what you typed, and Escape closes only the top one.',
  file: 'demos/stack.tsx',
  buttons: { 'New team': () => modals.open(NewTeam) },
};
