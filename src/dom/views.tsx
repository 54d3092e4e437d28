'use client';

import { useState } from 'react';
import { errorText, type Views } from '../react/platform.js';

export const views: Views = {
  alert: ({ title, modal, labels }) => (
    <>
      <h2>{title}</h2>
      <button type="button" onClick={() => modal.resolve()}>
        {labels.ok}
      </button>
    </>
  ),
  confirm: ({ title, modal, labels }) => (
    <>
      <h2>{title}</h2>
      <button type="button" onClick={modal.dismiss}>
        {labels.cancel}
      </button>
      <button type="button" onClick={() => modal.resolve(true)}>
        {labels.ok}
      </button>
    </>
  ),
  prompt: function Prompt({ title, modal, labels, defaultValue = '' }) {
    const [text, setText] = useState(modal.previous ?? defaultValue);
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          modal.resolve(text);
        }}
      >
        <h2>{title}</h2>
        <input
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            modal.keepDraft(event.target.value);
          }}
        />
        <p role="alert">{errorText(modal.error, labels)}</p>
        <button type="button" onClick={modal.dismiss}>
          {labels.cancel}
        </button>
        <button type="submit">{labels.ok}</button>
      </form>
    );
  },
  choose: ({ title, modal, choices }) => (
    <>
      <h2>{title}</h2>
      {Object.entries(choices).map(([key, label]) => (
        <button type="button" key={key} onClick={() => modal.resolve(key)}>
          {label}
        </button>
      ))}
    </>
  ),
};
