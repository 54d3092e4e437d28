import Link from 'next/link';
import { FeedbackButton } from './feedback';

export default function Home() {
  return (
    <main>
      <h1>Home</h1>
      <p>
        <Link href="/settings">Go to the settings</Link>
      </p>
      <FeedbackButton />
    </main>
  );
}
