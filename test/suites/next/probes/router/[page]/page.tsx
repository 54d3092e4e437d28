import { Client } from './client';

/** Pages a, b and c of the routers' conformance tests. The test run copies `screen` and `leave-link` here. */
export default async function Page({ params }: { params: Promise<{ page: string }> }) {
  return <Client name={(await params).page} />;
}
