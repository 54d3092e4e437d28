import { createMachine } from 'xstate';

/** Each means something to Mermaid's grammar, its layout, Markdown, HTML or KaTeX, or is far from ASCII. */
export const AWKWARD_NAMES = [
  ...['two words', 'say "hi"', "it's", '支払い', 'الدفع', 'Оплата', '🎉 done', 'café'],
  ...['state', 'Note', 'class', 'default', 'click', 'root', 'end', 'style', 'as', 'constructor', 'root_start'],
  ...[
    'direction LR',
    'redirection',
    'btn',
    'a --> b',
    '--',
    '[*]',
    '<<fork>>',
    '[[choice]]',
    '{ x }',
    'a: b; c',
    'a:::b',
  ],
  ...['%% comment', '%%{init: {"theme": "dark"}}%%', 'x #35; y', '&amp;', 'style a:#fff;', 'ﬂ°°60¶ß', 'back\\slash'],
  ...['<b>bold</b>', '<img src=x>', 'a<br>b', '**bold**', '_slanted_', '`code`', '~~gone~~', '$$x^2$$', 'fa:fa-user'],
  ...[
    '- item',
    '+ item',
    '1) first',
    '> quote',
    '[text](link)',
    '![alt](image)',
    'a@example',
    ' padded ',
    'line\nbreak',
  ],
];

/** One name in every place where a name can stand: a box, a state, an event, a guard and an action. */
export const machineNamed = (name) =>
  createMachine({
    initial: name,
    states: {
      [name]: {
        initial: name,
        states: { [name]: { on: { [name]: { target: '#last', guard: name }, stay: { actions: name } } } },
      },
      last: { id: 'last' },
    },
  });
