import type { AnyStateNode } from 'xstate';
import { label } from '../../inspect/mermaid/mermaid-syntax.js';
import type { Graph, Vertex } from './graph.js';

export const CHART_FONT = '13px/1.5 system-ui, sans-serif';

/** Labels are measured in the page, where the app's styles would change their size. Mermaid lays out the `div` itself. */
const LABEL_RESET = `
foreignObject div * { all: revert; }
foreignObject div { font: ${CHART_FONT}; letter-spacing: normal; word-spacing: normal; text-transform: none; }
foreignObject div, foreignObject div p { margin: 0; padding: 0; border: 0; }
`.replaceAll(';', ' !important;');

/** Given with the chart and not to `initialize`, so that an app's own use of Mermaid is left as it is. */
const CONFIG = {
  theme: 'base',
  look: 'classic',
  layout: 'dagre',
  htmlLabels: true,
  themeCSS: LABEL_RESET,
  flowchart: {
    useMaxWidth: false,
    nodeSpacing: 28,
    rankSpacing: 20,
    minNodeWidth: 0,
    padding: 7,
    diagramPadding: 6,
    curve: 'basis',
  },
};

const isBox = ({ kind, state }: Vertex) => kind !== 'start' && kind !== 'any' && Object.keys(state.states).length > 0;

/** Vertices get the class `v` and their index, and arrows the id `a` and theirs. */
function sourceOf({ root, vertices, arrows }: Graph) {
  const idOf = (vertex: Vertex) => `v${vertices.indexOf(vertex)}`;
  const homeOf = ({ kind, state }: Vertex) => (kind === 'start' || kind === 'any' ? state : state.parent);

  function contentsOf(box: AnyStateNode): string[] {
    return vertices.filter((vertex) => homeOf(vertex) === box).flatMap(declare);
  }

  function declare(vertex: Vertex) {
    const id = idOf(vertex);
    const text = `"${label(vertex.kind === 'any' ? 'any state' : vertex.state.key)}"`;
    if (vertex.kind === 'start') return `${id}@{ shape: sm-circ }`;
    return isBox(vertex)
      ? [`subgraph ${id}[${text}]`, 'direction TB', ...contentsOf(vertex.state), 'end']
      : `${id}(${text})`;
  }

  return [
    `---\nconfig: ${JSON.stringify(CONFIG)}\n---`,
    'flowchart TB',
    ...contentsOf(root),
    ...arrows.map(
      ({ from, to, label: text }, index) => `${idOf(from)} a${index}@-->${text && `|"${label(text)}"|`} ${idOf(to)}`,
    ),
    ...vertices.map((vertex) => `class ${idOf(vertex)} ${idOf(vertex)}`),
  ].join('\n');
}

/** Gives nothing where Mermaid is not installed. */
async function loadMermaid() {
  // Only within `try` do webpack, Turbopack and esbuild let a package be missing. Vite may put an empty one in its place.
  try {
    const { default: mermaid } = await import('mermaid');
    return 'render' in mermaid ? mermaid : undefined;
  } catch {
    return undefined;
  }
}

let lastId = 0;

/** Gives a graph's picture, with no styles of Mermaid's, or nothing where that is not installed. */
export async function draw(graph: Graph): Promise<SVGSVGElement | undefined> {
  const mermaid = await loadMermaid();
  if (!mermaid) return undefined;
  // Mermaid looks for its work in the body, so that is where it must measure its text.
  const scratch = document.body.appendChild(document.createElement('div'));
  scratch.style.cssText = 'all: initial; position: fixed; width: 0; height: 0; overflow: hidden; visibility: hidden';
  try {
    const { svg } = await mermaid.render(`mm-devtools-chart-${++lastId}`, sourceOf(graph), scratch);
    const picture = new DOMParser().parseFromString(svg, 'text/html').querySelector('svg') as SVGSVGElement;
    for (const style of picture.querySelectorAll('style')) style.remove();
    return picture;
  } finally {
    scratch.remove();
  }
}
