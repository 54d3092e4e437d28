import { useState } from 'react';

export function Content({ modal }) {
  const [text, setText] = useState('');
  return (
    <>
      <h2>content.jsx, first draft</h2>
      <input aria-label="Name" value={text} onChange={(event) => setText(event.target.value)} />
      <button type="button" onClick={() => modal.resolve(text)}>
        Save
      </button>
    </>
  );
}
