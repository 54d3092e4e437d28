import type { ModalProps } from 'modal-machine';
import { modals } from 'modal-machine';
import { useState } from 'react';
import type { Demo } from '../demo';

function EditNote({ onEdit, modal }: { onEdit: (text: string) => void } & ModalProps<string>) {
  const [text, setText] = useState('');
  return (
    <form className="content" action={() => modal.resolve(text)}>
      <h2>New note</h2>
      <label className="field">
        Note
        <textarea
          rows={4}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            onEdit(target.value);
          }}
        />
      </label>
      <footer>
        <button type="button" className="button" onClick={modal.dismiss}>
          Cancel
        </button>
        <button type="submit" className="button primary">
          Save
        </button>
      </footer>
    </form>
  );
}

function writeNote() {
  let isDirty = false;
  const onEdit = (text: string) => {
    isDirty = text !== '';
  };
  return modals.open(
    EditNote,
    { onEdit },
    {
      beforeDismiss: ({ modals }) =>
        !isDirty ||
        modals.confirm({
          title: 'Discard your note?',
          confirmLabel: 'Discard',
          cancelLabel: 'Keep writing',
          destructive: true,
        }),
    },
  );
}

export const guard: Demo = {
  title: 'Unsaved changes',
  about: 'Type something, then try Escape, the backdrop or Cancel. One guard sees all three, and asks first.',
  file: 'demos/guard.tsx',
  buttons: { 'Write a note': writeNote },
};
