import type { NextRequest } from 'next/server';
import { openMany } from '../open-many';

export async function GET({ nextUrl }: NextRequest) {
  const { report, last } = openMany(String(nextUrl.searchParams.get('secret')));
  return new Response(`<output>${report}, answer ${await last}</output>`);
}
