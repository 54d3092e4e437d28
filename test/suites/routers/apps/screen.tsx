import { confirmModal, defineTask, modals, setupFlow } from 'modal-machine';
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';

/** What the scenarios need of a router. Pages are named `a`, `b` and `c`. */
export interface Router {
  push(to: string): unknown;
  replace(to: string): unknown;
  back(): unknown;
  /** Loads the page's data again. */
  refresh(): unknown;
}

interface Props {
  name: string;
  router: Router;
  Link: ComponentType<{ to: string; onClick?(): void; children: ReactNode }>;
  useLeaveConfirm?(isDirty: boolean): void;
}

/** A confirm, and then a task. */
const flowWith = (work: () => unknown) =>
  setupFlow({ steps: { ask: confirmModal, work: defineTask(work) } }).createFlow({
    id: 'work',
    order: ['ask', 'work'],
    routes: { ask: { props: { title: 'Go?' } }, work: { onError: 'ask' } },
  });

/** A page of every app: long, with a form that is dirty once it has text. */
export function Screen({ name, router, Link, useLeaveConfirm }: Props) {
  const [text, setText] = useState('');
  useLeaveConfirm?.(text !== '');
  useEffect(() => {
    const Links = ({ modal }: { modal: { dismiss(): void } }) => (
      <>
        <h2>Links</h2>
        <Link to="c">Stay open</Link>
        <Link to="c" onClick={() => modal.dismiss()}>
          Close and go
        </Link>
      </>
    );
    Object.assign(window, { modals, router, Links, flowWith, shown: name });
  });
  return (
    <main style={{ height: 4000 }}>
      <h1>{name}</h1>
      <nav style={{ position: 'fixed', top: 0, right: 0 }}>
        <input aria-label="Draft" value={text} onChange={(event) => setText(event.target.value)} />
        <Link to="b">To b</Link> <Link to="c">To c</Link>
      </nav>
    </main>
  );
}
