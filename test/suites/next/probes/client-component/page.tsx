import { Opener } from './opener';

export default async function Page({ searchParams }: { searchParams: Promise<{ secret: string }> }) {
  return <Opener secret={(await searchParams).secret} />;
}
