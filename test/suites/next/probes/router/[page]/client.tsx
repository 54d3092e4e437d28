'use client';

import { dismissOnBack } from 'modal-machine';
import NextLink from 'next/link';
import { redirect, useRouter } from 'next/navigation';
import { type ComponentProps, useActionState, useEffect } from 'react';
import { leave } from './actions';
import { LeaveLink } from './leave-link';
import { Screen } from './screen';

const Link: ComponentProps<typeof Screen>['Link'] = ({ to, ...props }) => (
  <NextLink href={`/probes/router/${to}`} prefetch={false} {...props} />
);

const Form = ({ action = leave }) => (
  <form action={action as () => Promise<void>}>
    <h2>Form</h2>
    <button type="submit">OK</button>
  </form>
);

function StatefulForm() {
  const [, action] = useActionState(() => leave(), undefined);
  return <Form action={async () => action()} />;
}

export function Client({ name }: { name: string }) {
  const next = useRouter();
  useEffect(() => {
    const connect = () => dismissOnBack();
    Object.assign(window, { leave, redirect, Form, StatefulForm, connect });
  }, []);
  const router = {
    push: (to: string) => next.push(`/probes/router/${to}`),
    replace: (to: string) => next.replace(`/probes/router/${to}`, { scroll: false }),
    back: () => next.back(),
    refresh: () => next.refresh(),
  };
  return (
    <>
      <Screen {...{ name, router, Link }} />
      <LeaveLink href="/probes/router/c" isDirty>
        Ask, then c
      </LeaveLink>
    </>
  );
}
