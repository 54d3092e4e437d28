'use server';

import { redirect } from 'next/navigation';

export async function leave() {
  redirect('/probes/router/c');
}
