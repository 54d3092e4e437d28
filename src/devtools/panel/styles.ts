import { CHART_FONT } from '../chart/draw.js';

const FRAME = `
/* Important rules in a shadow root beat even the page's important ones. */
:host { all: initial !important; display: contents !important; }
:host::before, :host::after { content: none !important; }

.frame {
  color-scheme: light dark;
  --surface: light-dark(#fff, #17181c);
  --sunken: light-dark(#f4f5f8, #212329);
  --line: light-dark(#e0e2e8, #32353d);
  --strong-line: light-dark(#a4a8b3, #666b78);
  --text: light-dark(#1a1b20, #ebecef);
  --muted: light-dark(#5d6270, #a3a8b5);
  --accent: light-dark(#2f55d4, #97b1ff);
  --on-accent: light-dark(#fff, #10162b);
  --tint: light-dark(#edf1ff, #202947);
  --wait: light-dark(#8a4b00, #f5c074);
  --bad: light-dark(#b3261e, #ff9d95);
  --mono: 11.5px/1.65 ui-monospace, "SF Mono", Menlo, Consolas, monospace;
  position: fixed;
  inset: 0 0 0 auto;
  z-index: 2147483647;
  width: 0;
  height: auto;
  margin: 0;
  padding: 0;
  border: 0;
  overflow: visible;
  direction: ltr;
  background: var(--surface);
  color: var(--text);
  font: 12.5px/1.5 system-ui, sans-serif;
}
:host([data-side=left]) .frame { inset: 0 auto 0 0; }
:host([data-open]) .frame { width: 384px; box-shadow: 0 0 0 1px var(--line); }

* { box-sizing: border-box; scrollbar-width: thin; }
h2, h3, p, ol { margin: 0; padding: 0; font: inherit; }
button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

.toggle {
  position: absolute;
  right: 100%;
  bottom: calc(96px + var(--others) * 96px);
  padding: 12px 4px;
  border-radius: 8px 0 0 8px;
  background: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
  white-space: nowrap;
  writing-mode: vertical-rl;
}
.toggle:focus-visible { outline-offset: 2px; }
:host([data-side=left]) .toggle { right: auto; left: 100%; border-radius: 0 8px 8px 0; }

.panel { display: flex; flex-direction: column; height: 100%; }
.title { display: flex; align-items: center; gap: 8px; padding: 7px 12px; }
h2 { margin-right: auto; font-weight: 650; }
.quiet { margin-left: auto; min-height: 24px; color: var(--muted); }
.quiet:hover { color: var(--accent); }

@media print { .frame { display: none; } }
`;

const SECTIONS = `
.sections { display: flex; flex: 1; flex-direction: column; min-height: 0; overflow: auto; overscroll-behavior: contain; }
section { display: flex; flex: none; flex-direction: column; min-height: 0; border-top: 1px solid var(--line); }
.stack, .queue { max-height: 22%; }
.run { display: flex; flex: 3 1 0; min-height: 150px; }
.flow { flex: 1; min-width: 0; }
.answers { width: 37%; border-left: 1px solid var(--line); }
.answers[data-folded] { width: auto; }
.events { flex: 1 1 0; min-height: 120px; }
.events[data-folded], .run:has(.flow[data-folded]) { flex: none; min-height: 0; }
.flow[data-folded] + .answers { flex: 1; max-height: 40dvh; }

.heading { display: flex; flex: none; align-items: center; gap: 6px; min-height: 28px; padding: 0 12px; }
h3 button { min-height: 24px; color: var(--muted); font-size: 10.5px; font-weight: 650; letter-spacing: .06em; text-transform: uppercase; }
h3 button::before {
  content: "";
  display: inline-block;
  margin: 0 7px 1px 0;
  border: solid transparent;
  border-width: 5px 4px 0;
  border-top-color: var(--strong-line);
}
[data-folded] h3 button::before { rotate: -90deg; }
.count, .tag { padding: 1px 6px; border-radius: 9px; background: var(--sunken); color: var(--muted); font-size: 11px; }
.tag { display: inline-block; max-width: 100%; margin-right: 4px; padding-block: 0; overflow: hidden; text-overflow: ellipsis; vertical-align: -4px; white-space: nowrap; }
.tag.top { background: var(--tint); color: var(--accent); }
.tabs { display: flex; flex: 1; flex-wrap: wrap; gap: 0 2px; min-width: 0; }
.tab { min-height: 24px; padding: 0 5px; border-radius: 6px; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
.tab[aria-pressed=true] { color: var(--text); font-weight: 600; }
.tab[aria-pressed=true]:not(:only-child) { background: var(--sunken); }
.status { display: flex; align-items: center; color: var(--muted); }
/* The lit step says as much, and the flow's name needs the room. */
.status.running { color: var(--accent); font-size: 0; }
.status.failed { color: var(--bad); }
.status::before { content: ""; width: 6px; height: 6px; margin-right: 5px; border-radius: 50%; background: currentColor; }

ol { min-height: 0; padding-bottom: 6px; overflow: auto; overscroll-behavior: contain; list-style: none; }
li { padding: 1px 12px 1px 27px; overflow-wrap: anywhere; }
li[data-depth="1"] { padding-left: 41px; }
li[data-depth="2"] { padding-left: 55px; }
b { font-weight: 600; }
q { margin-inline: 2px; }
q, .note, .empty { color: var(--muted); }
.reason { color: var(--wait); font-size: 12px; }
.empty { margin: auto; padding: 12px; text-align: center; }
code { display: inline-block; padding: 2px 5px; border-radius: 4px; background: var(--sunken); color: var(--text); font: var(--mono); }

.answers li { padding: 0 8px 6px 12px; font: var(--mono); line-height: 1.4; }
.step { display: block; color: var(--accent); }

.events ol { font: var(--mono); color: var(--muted); }
.events li { display: grid; grid-template-columns: 8ch 11ch minmax(0, 1fr); column-gap: 1ch; padding: 0 8px 0 12px; }
.events [title] { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.events .of-flow { background: var(--tint); }
.events .state, .of-flow [title] { color: var(--text); }
.detail { grid-column: 2 / -1; max-height: 3.3em; overflow: hidden; color: var(--accent); }
`;

/** Mermaid 11 writes labels as HTML, and 13 as SVG text. Both take the `color` of their group. */
const CHART = `
.chart-in-words { display: grid; gap: 8px; align-content: start; padding: 0 12px 8px 27px; overflow: auto; }
.path { color: var(--accent); font: var(--mono); }
.chart { display: grid; flex: 1; grid-template: 100% / 100%; min-height: 0; padding: 0 8px 8px; overflow: auto; overscroll-behavior: contain; }
.chart svg { place-self: safe center; max-width: 100%; max-height: 100%; font: ${CHART_FONT}; }
.chart foreignObject { overflow: visible; }
.chart text { fill: currentColor; }
.node, .cluster, .edgeLabels { color: var(--muted); }

.node :is(rect, circle, path) { fill: var(--surface); stroke: var(--strong-line); }
.node .label rect { display: none; }
.node rect { rx: 7px; ry: 7px; }
.node.final rect { rx: 16px; ry: 16px; }
.node:is(.task, .any) rect { stroke-dasharray: 4 3; }
.node.taken :is(rect, circle, path) { fill: var(--tint); stroke: var(--accent); }
.node.start circle, .node circle.state-start { r: 4px; cy: 3px; fill: var(--accent); stroke: none; }
.node.taken, .cluster.active { color: var(--accent); }
.node.active :is(rect, path) { fill: var(--accent); }
.node.active rect { stroke: color-mix(in srgb, var(--accent) 28%, transparent); stroke-width: 8px; stroke-dasharray: none; }
.node.active { color: var(--on-accent); }
.cluster rect { fill: var(--sunken); stroke: var(--line); rx: 9px; ry: 9px; }
.cluster.active > rect { stroke: var(--accent); }

.flowchart-link { fill: none; stroke: var(--strong-line); }
.flowchart-link.detour { stroke-dasharray: 3 3 !important; }
.flowchart-link.taken { stroke: var(--accent); stroke-width: 2px; }
.marker path { fill: var(--strong-line); fill: context-stroke; stroke: none; }
.flowchart-link .marker { fill: var(--strong-line); }
.flowchart-link.taken .marker { fill: var(--accent); }
.edgeLabel p { border-radius: 4px; background: var(--surface); font-size: 11.5px; }
.edgeLabel > rect { fill: var(--surface); stroke: none; }
.edgeLabels .taken { color: var(--accent); }
`;

/** A strip at the bottom, with the chart beside the rest. */
const NARROW = `
@media (width < 896px) {
  :host([data-side]) .frame { inset: auto 0 0; width: auto; height: 0; }
  :host([data-open]) .frame { height: 40dvh; }
  :host([data-side]) .toggle { inset: auto auto 100% calc(72px + var(--others) * 96px); padding: 4px 12px; border-radius: 8px 8px 0 0; writing-mode: horizontal-tb; }
  .move { display: none; }
  .title { padding-block: 4px; }
  .sections { margin-left: 48%; border-left: 1px solid var(--line); }
  .run { display: contents; }
  .sections section { flex: none; width: auto; max-height: none; border-left: 0; }
  .sections .flow { position: absolute; inset: 27px 52% 0 0; min-height: 0; }
  .flow .status { display: none; }
  .events li { grid-template-columns: minmax(0, 1fr); padding-block: 2px; line-height: 1.35; }
  .events time { display: none; }
  .detail { grid-column: auto; }
}
`;

export const STYLES = FRAME + SECTIONS + CHART + NARROW;
