import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toMermaid } from 'modal-machine/inspect';
import { expect, test } from 'vitest';
import { modalMachine } from '../../machines/modal';
import { promptMachine } from '../../machines/prompt';
import { rootMachine } from '../../machines/root';

const charts = {
  root: toMermaid(rootMachine, { brief: true }),
  modal: toMermaid(modalMachine, { brief: true, omit: ['end', 'remove'] }),
  prompt: toMermaid(promptMachine, { brief: true }),
};

// `npx vitest run charts --update` redraws them.
test('the architecture page has the charts of the machines as they are', async () => {
  const page = fileURLToPath(new URL('../../docs/architecture.md', import.meta.url));
  const drawn = [];
  const redrawn = readFileSync(page, 'utf8').replace(
    /(<!-- chart: (\w+) -->\s*```mermaid\n)[^`]*/g,
    (_, head, name) => {
      drawn.push(name);
      return `${head}${charts[name].trimEnd()}\n`;
    },
  );
  expect(drawn).toEqual(Object.keys(charts));
  await expect(redrawn).toMatchFileSnapshot(page);
});
