/** Markup whose first and last Tab stops are named `first` and `last`. Each part of it leads a naive search astray. */
const NO_STOPS =
  '<a>No link</a><button disabled>Off</button><fieldset disabled><input></fieldset><input type="hidden">' +
  '<button tabindex="-1">Roving</button><div inert><button>Inert</button></div><div contenteditable="false">Text</div>';

const named = (name, tag = 'input', attributes = '') => `<${tag} aria-label="${name}" ${attributes}></${tag}>`;
const radio = (name, attributes = '') => named(name, 'input', `type="radio" ${attributes}`);

export const TAB_STOP_CASES = {
  'controls that are no stops': NO_STOPS + named('first') + named('last', 'textarea') + NO_STOPS,
  'radio groups':
    radio('a', 'name="x"') +
    radio('first', 'name="x" checked') +
    radio('last', 'name="y" checked') +
    radio('b', 'name="y"'),
  'radios of one name in two forms': `<form>${radio('first', 'name="x"')}</form><form>${radio('last', 'name="x" checked')}</form>`,
  'editors and widgets': `<p contenteditable="true" aria-label="first">Text</p><p tabindex="0" aria-label="last">Card</p>`,
  'shadow roots and slots': `<div><template shadowrootmode="open">${named('first')}<input><slot></slot></template>${named('last')}</div>`,
};
