'use client';

import { modals } from 'modal-machine';
import { signOut } from '../actions';

/** The confirm is pending while the action runs, and closes when that redirects. */
export function SignOutButton() {
  return (
    <button type="button" onClick={() => modals.confirm('Sign out?', { onSubmit: () => signOut() })}>
      Sign out
    </button>
  );
}
