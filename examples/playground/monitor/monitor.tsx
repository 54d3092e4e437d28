import { toMermaid } from 'modal-machine/inspect';
import { useMemo } from 'react';
import { Chart } from './chart';
import { InspectorButton } from './inspector-button';
import { useRecording } from './recording';

export function Monitor() {
  const { flow, step, log } = useRecording();
  const source = useMemo(() => toMermaid(flow, { active: step, omit: ['modal.back'] }), [flow, step]);
  return (
    <section className="monitor" aria-label="Monitor" data-mm-keep-alive>
      <header>
        <h2>{flow.id}</h2>
        <InspectorButton />
      </header>
      <Chart source={source} label={`The chart of ${flow.id}`} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol className="log" aria-label="Event log" tabIndex={0}>
        {log.map(({ id, isFlow, actor, event, state }) => (
          <li key={id} className={isFlow ? 'of-flow' : undefined}>
            <span>{actor}</span> <span>{event}</span> <span>→ {state}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}
