import { openMany } from '../open-many';

export default async function Page({ searchParams }: { searchParams: Promise<{ secret: string }> }) {
  const { report, last } = openMany((await searchParams).secret);
  return <output>{`${report}, answer ${await last}`}</output>;
}
