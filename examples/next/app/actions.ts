'use server';

import { redirect } from 'next/navigation';

/** No one can answer a modal on the server, so the client asks first and then calls this. */
export async function sendFeedback(text: string) {
  return `The server received ${text.length} characters.`;
}

export async function signOut() {
  redirect('/');
}
