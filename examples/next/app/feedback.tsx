'use client';

import { type ModalProps, modals } from 'modal-machine';
import Link from 'next/link';
import { useState } from 'react';
import { sendFeedback } from './actions';

function FeedbackForm({ modal }: ModalProps<string>) {
  const [text, setText] = useState('');
  return (
    <>
      <h2>Feedback</h2>
      <textarea aria-label="Your feedback" value={text} onChange={(event) => setText(event.target.value)} />
      <p>
        This modal stays open while you <Link href="/settings">look at the settings</Link>.
      </p>
      <button type="button" onClick={() => modal.resolve(text)}>
        Send
      </button>
    </>
  );
}

/** It goes on after the `await`, even if the page that held the button is gone by then. */
async function askForFeedback() {
  const text = await modals.open(
    FeedbackForm,
    {},
    { beforeDismiss: ({ modals }) => modals.confirm('Discard your feedback?') },
  );
  if (text !== null) await modals.alert({ title: 'Thank you', message: await sendFeedback(text) });
}

export function FeedbackButton() {
  return (
    <button type="button" onClick={askForFeedback}>
      Give feedback
    </button>
  );
}
