import mermaid from 'mermaid';
import { toMermaid } from 'modal-machine/inspect';
import { machineNamed } from './awkward-names';

/** Renders the chart of `machineNamed(name)`, and gives its labels' visible text and the elements within them. */
window.draw = async (name) => {
  const root = document.getElementById('root');
  root.innerHTML = (await mermaid.render('chart', toMermaid(machineNamed(name)))).svg;
  const labels = [...root.querySelectorAll('foreignObject')];
  return {
    texts: labels.map((label) => label.textContent.replaceAll('\u2060', '')).filter(Boolean),
    markup: labels.flatMap((label) =>
      [...label.querySelectorAll(':not(div, span, p)')].map(({ localName }) => localName),
    ),
  };
};
