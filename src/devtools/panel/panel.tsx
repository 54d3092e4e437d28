import { memo, useSyncExternalStore } from 'react';
import type { LogLine } from '../record/log.js';
import type { Recorder } from '../record/recorder.js';
import { queueRows, type Row, stackRows } from '../record/rows.js';
import { Flows } from './flows.js';
import { List, Section } from './section.js';

export function Panel({ recorder, onMove }: { recorder: Recorder; onMove(): void }) {
  useSyncExternalStore(recorder.subscribe, recorder.getRevision);
  const { tickets, isStopped } = recorder.runtime;
  const clear = (
    <button type="button" className="quiet" onClick={() => recorder.clearLog()}>
      Clear
    </button>
  );
  return (
    <>
      <div className="title">
        <h2>modal-machine</h2>
        {isStopped && <span className="status failed">the manager has stopped</span>}
        <button type="button" className="quiet move" onClick={onMove}>
          Other side
        </button>
      </div>
      <div className="sections">
        <Rows name="Stack" rows={stackRows(recorder)} count={tickets.stack.length} />
        <Rows name="Queue" rows={queueRows(recorder)} count={tickets.queue.length} />
        <div className="run">
          <Flows recorder={recorder} />
        </div>
        <Section name="Events" aside={clear}>
          <List>
            {recorder.log.map((line) => (
              <Line key={line.id} line={line} />
            ))}
          </List>
        </Section>
      </div>
    </>
  );
}

function Rows({ name, rows, count }: { name: string; rows: Row[]; count: number }) {
  return (
    <Section name={name} count={count}>
      {count > 0 && (
        <List>
          {rows.map(({ id, name, depth, title, tags, isTop, reason }) => (
            <li key={id} data-depth={depth}>
              <b>{name}</b> {title && <q>{title}</q>}{' '}
              {tags.map((tag) => (
                <span key={tag} className="tag">
                  {tag}{' '}
                </span>
              ))}
              {isTop && <span className="tag top">top</span>} {reason && <p className="reason">{reason}</p>}
            </li>
          ))}
          {count > rows.length && <li className="note">and {count - rows.length} more</li>}
        </List>
      )}
    </Section>
  );
}

const Line = memo(({ line: { time, isFlow, actor, event, state, detail } }: { line: LogLine }) => (
  <li className={isFlow ? 'of-flow' : undefined}>
    <time>{time.toTimeString().slice(0, 8)}</time> <span title={actor}>{actor}</span>{' '}
    <span>
      <span className="event">{event}</span> → <span className="state">{state}</span>
    </span>{' '}
    {detail && <span className="detail">{detail}</span>}
  </li>
));
