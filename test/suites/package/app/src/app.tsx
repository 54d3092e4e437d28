import { type ModalProps, modals } from 'modal-machine';
import { useState } from 'react';
import { deleteProject } from './delete-project';

function PickColor({ initial, modal }: { initial: string } & ModalProps<string>) {
  return (
    <button type="button" onClick={() => modal.resolve(initial)}>
      Use {initial}
    </button>
  );
}

async function firstProgram() {
  const confirmed = await modals.confirm({ title: 'Delete project?', destructive: true });
  const name = await modals.prompt({ title: 'Project name' });
  const color = await modals.open(PickColor, { initial: 'red' });
  return { confirmed, name, color };
}

const removeApollo = () => modals.run(deleteProject, { input: { name: 'Apollo' } });

// A declaration that fails to resolve gives `any`, which would compile without these.
type Exactly<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Result<T extends () => unknown> = Awaited<ReturnType<T>>;
true satisfies Exactly<Result<typeof firstProgram>, { confirmed: boolean; name: string | null; color: string | null }>;
true satisfies Exactly<Result<typeof removeApollo>, true | null>;

export function App() {
  const [result, setResult] = useState<unknown>();
  return (
    <main>
      <button type="button" onClick={() => firstProgram().then(setResult)}>
        First program
      </button>
      <button type="button" onClick={() => removeApollo().then(setResult)}>
        Delete Apollo
      </button>
      <output>{JSON.stringify(result)}</output>
    </main>
  );
}
