import { useEffect, useId, useState } from 'react';
import type { Demo } from './demo';
import { builtIns } from './demos/built-ins';
import { custom } from './demos/custom';
import { failingSave } from './demos/failing-save';
import { checkoutDemo, deleteProjectDemo } from './demos/flows';
import { guard } from './demos/guard';
import { positions } from './demos/positions';
import { queue } from './demos/queue';
import { stack } from './demos/stack';
import { wizards } from './demos/wizards';
import { InspectorButton } from './inspector-button';
import { showSource } from './source';

const SECTIONS = {
  Flows: [checkoutDemo, deleteProjectDemo],
  'Flows in one dialog': wizards,
  Modals: [builtIns, custom, stack, positions],
  Orchestration: [guard, failingSave, queue],
};

export function Gallery() {
  return (
    <main className="gallery">
      <header>
        <h1>modal-machine</h1>
        <InspectorButton />
        <p>
          Ask the user something from anywhere, <code>await</code> the answer, and draw the conversation as a
          statechart.
        </p>
      </header>
      {Object.entries(SECTIONS).map(([name, demos]) => (
        <section key={name}>
          <h2>{name}</h2>
          <div className="cards">
            {demos.map((demo) => (
              <Card key={demo.title} demo={demo} />
            ))}
          </div>
        </section>
      ))}
    </main>
  );
}

const written = (result: unknown) => JSON.stringify(result, null, 1)?.replace(/\n */g, ' ') ?? 'undefined';

function Card({ demo: { title, about, file, buttons, resume } }: { demo: Demo }) {
  const titleId = useId();
  const [result, setResult] = useState('');
  useEffect(() => void resume?.()?.then(written).then(setResult), [resume]);

  async function run(start: () => Promise<unknown>) {
    setResult('');
    setResult(written(await start()));
  }

  return (
    <article className="card" aria-labelledby={titleId}>
      <header>
        <h3 id={titleId}>{title}</h3>
        <button type="button" className="link" onClick={() => showSource(file)}>
          Source
        </button>
      </header>
      <p>{about}</p>
      <div className="buttons">
        {Object.entries(buttons).map(([label, start]) => (
          <button type="button" className="button" key={label} onClick={() => run(start)}>
            {label}
          </button>
        ))}
      </div>
      <output>{result}</output>
    </article>
  );
}
