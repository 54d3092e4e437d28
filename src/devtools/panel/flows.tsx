import { useState } from 'react';
import { Chart } from '../chart/chart.js';
import type { FlowRecord } from '../record/flow-record.js';
import type { Recorder } from '../record/recorder.js';
import { List, Section } from './section.js';

const STATUS = { active: 'running', done: 'done', stopped: 'stopped', error: 'failed' };

/** The innermost flow of the one that is highest on screen, or else the latest. */
function frontFlow({ flows, runtime }: Recorder) {
  const top = runtime.tickets.stack.findLast(({ kind }) => kind === 'flow');
  return flows.findLast(({ ticket }) => ticket === top?.id) ?? flows.at(-1);
}

export function Flows({ recorder }: { recorder: Recorder }) {
  const [chosen, choose] = useState<string>();
  const flow = recorder.flows.find(({ id }) => id === chosen) ?? frontFlow(recorder);
  if (!flow) {
    return (
      <Section name="Flow">
        <p className="empty">A flow's chart and answers appear here when it runs.</p>
      </Section>
    );
  }
  const tabs = recorder.flows.map(({ id, name, isNested }) => (
    <button
      type="button"
      key={id}
      className="tab"
      title={name}
      aria-pressed={id === flow.id}
      onClick={() => choose(id)}
    >
      {isNested ? `↳ ${name}` : name}
    </button>
  ));
  const aside = (
    <>
      <span className="tabs">{tabs}</span>
      <span className={`status ${STATUS[flow.status]}`}>{STATUS[flow.status]}</span>
    </>
  );
  return (
    <>
      <Section name="Flow" aside={aside}>
        <Chart flow={flow} />
      </Section>
      <Answers flow={flow} />
    </>
  );
}

function Answers({ flow: { answers } }: { flow: FlowRecord }) {
  return (
    <Section name="Answers" count={answers.size}>
      {answers.size > 0 && (
        <List>
          {[...answers].map(([step, text]) => (
            <li key={step}>
              <span className="step">{step}</span> <span>{text}</span>
            </li>
          ))}
        </List>
      )}
    </Section>
  );
}
