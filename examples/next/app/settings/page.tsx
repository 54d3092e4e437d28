import Link from 'next/link';

export default function Settings() {
  return (
    <main>
      <h1>Settings</h1>
      <Link href="/">Go home</Link>
    </main>
  );
}
