import Link from 'next/link';
import { SignOutButton } from './sign-out';

export default function Settings() {
  return (
    <main>
      <h1>Settings</h1>
      <p>
        <Link href="/">Go home</Link>
      </p>
      <SignOutButton />
    </main>
  );
}
