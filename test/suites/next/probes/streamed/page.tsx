import { Suspense } from 'react';
import { Late, Welcome } from './parts';

/** React hydrates a Suspense boundary, such as a loading.tsx makes, after the effects of what is around it. */
export default async function Page({ searchParams }: { searchParams: Promise<{ wrapped?: string }> }) {
  const boundary = (
    <Suspense>
      <Late />
    </Suspense>
  );
  return (
    <>
      <Welcome />
      {'wrapped' in (await searchParams) ? <div>{boundary}</div> : boundary}
    </>
  );
}
