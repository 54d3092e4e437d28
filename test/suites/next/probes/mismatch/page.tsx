'use client';

/** Differs from its server's HTML in an attribute, which only React's development build reports. */
export default function Page() {
  return <h1 title={typeof window}>Mismatch</h1>;
}
