import mermaid from 'mermaid';

/** What the real Mermaid parser makes of a diagram, by the states' visible names. */
export async function parsed(source) {
  await mermaid.parse(source);
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  const { nodes, edges } = db.getData();
  const nameOf = (id) => {
    const { shape, label } = nodes.find((node) => node.id === id);
    return (
      { stateStart: '(start)', stateEnd: '(end)', divider: '(region)', choice: '(choice)' }[shape] ?? [label].flat()[0]
    );
  };
  const pathOf = (id) => {
    const { parentId } = nodes.find((node) => node.id === id);
    return parentId ? `${pathOf(parentId)}/${nameOf(id)}` : nameOf(id);
  };
  const states = nodes.filter(({ shape }) => !['stateStart', 'stateEnd', 'divider'].includes(shape));
  return {
    direction: db.getDirection(),
    states: states.map(({ id }) => pathOf(id)),
    lit: states.filter(({ cssClasses }) => /\bactive\b/.test(cssClasses)).map(({ id }) => pathOf(id)),
    arrows: edges.map(({ start, end, label }) => `${pathOf(start)} > ${pathOf(end)}${label ? `: ${label}` : ''}`),
    linesIn: (path) => states.find(({ id }) => pathOf(id) === path).description?.[0].split('<br>') ?? [],
  };
}
