import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { FlowRecord } from '../record/flow-record.js';
import { draw } from './draw.js';
import { arrowsTaken, type Graph, graphOf } from './graph.js';

/** With neither a picture nor a problem, Mermaid is not installed. */
interface Drawing {
  graph: Graph;
  picture?: SVGSVGElement;
  problem?: string;
}

/** Lights the picture by its classes, so that a move needs no new drawing. */
function light(frame: HTMLElement, graph: Graph, { trail, status }: FlowRecord) {
  const visited = new Set(trail.flat());
  const active = status === 'active' || status === 'done' ? (trail.at(-1) ?? []) : [];
  const taken = arrowsTaken(graph, trail);
  for (const [index, { kind, state }] of graph.vertices.entries()) {
    const classes = frame.querySelector(`.v${index}`)?.classList;
    const isState = kind !== 'start' && kind !== 'any';
    classes?.add(kind);
    classes?.toggle('active', isState && active.includes(state));
    classes?.toggle('taken', kind !== 'any' && visited.has(state));
  }
  for (const [index, arrow] of graph.arrows.entries()) {
    for (const { classList } of frame.querySelectorAll(`[data-id=a${index}]`)) {
      classList.toggle('detour', arrow.isDetour);
      classList.toggle('taken', taken.has(arrow));
    }
  }
}

/** Not `scrollIntoView`, which would scroll the page as well. */
function centre(frame: HTMLElement) {
  const step = frame.querySelector('.node.active')?.getBoundingClientRect();
  if (!step) return;
  const room = frame.getBoundingClientRect();
  frame.scrollLeft += step.x + step.width / 2 - (room.x + room.width / 2);
  frame.scrollTop += step.y + step.height / 2 - (room.y + room.height / 2);
}

export function Chart({ flow }: { flow: FlowRecord }) {
  const graph = useMemo(() => graphOf(flow.machine), [flow.machine]);
  const [latest, setLatest] = useState<Drawing>();
  const drawing = latest?.graph === graph ? latest : undefined;
  useEffect(() => {
    let isCurrent = true;
    draw(graph).then(
      (picture) => isCurrent && setLatest({ graph, picture }),
      (error: unknown) => isCurrent && setLatest({ graph, problem: String(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [graph]);

  if (drawing?.picture) return <Picture picture={drawing.picture} graph={graph} flow={flow} />;
  return (
    <div className="chart-in-words">
      <p className="path">{pathOf(flow)}</p>
      {drawing && (
        <p className="note">
          {drawing.problem
            ? `Mermaid could not draw this chart (${drawing.problem}). Try its latest: `
            : 'To see the chart, install Mermaid: '}
          <code>npm install -D mermaid</code>
        </p>
      )}
    </div>
  );
}

const pathOf = ({ trail }: FlowRecord) =>
  trail
    .map((stop) => stop.filter((state) => !stop.some(({ parent }) => parent === state)))
    .map((leaves) => leaves.map(({ key }) => key).join(' + '))
    .join(' → ');

function Picture({ picture, graph, flow }: { picture: SVGSVGElement; graph: Graph; flow: FlowRecord }) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const frame = ref.current as HTMLElement;
    frame.replaceChildren(picture);
    // Any smaller and its words could not be read, so it scrolls instead.
    picture.style.minHeight = `${picture.viewBox.baseVal.height * 0.8}px`;
    picture.style.minWidth = `${picture.viewBox.baseVal.width * 0.8}px`;
    const observer = new ResizeObserver(() => centre(frame));
    observer.observe(frame);
    return () => observer.disconnect();
  }, [picture]);
  useLayoutEffect(() => {
    light(ref.current as HTMLElement, graph, flow);
    centre(ref.current as HTMLElement);
  }, [graph, flow]);
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
  return <div className="chart" role="img" aria-label={`${flow.name}: ${pathOf(flow)}`} tabIndex={0} ref={ref} />;
}
