// The errors of the checks that every app ships. A production build keeps the checks, and drops these texts.
import { describe, fault, isObject } from './errors.js';

declare const process: { env: { NODE_ENV?: string } };

const WANTED: Record<string, string> = {
  timeout: 'milliseconds from 0 up, or Infinity for never',
  closeDelay: 'a finite number of milliseconds from 0 up',
  priority: 'a number',
  onDuplicate: '"join" or "replace"',
  returnFocus: 'true or false',
  shell: 'a component, or null for none',
  signal: 'the `signal` of an AbortController',
  persist: 'the result of persistFlow()',
  layout: 'a component, or true',
};

function whyNoContent(content: unknown, registry: object) {
  if (typeof content === 'string') {
    const names = Object.keys(registry);
    const known = names.length > 0 ? `use one of: ${names.join(', ')}` : 'pass a component';
    return `"${content}" is not in the registry. Add it with createModals({ registry }), or ${known}.`;
  }
  if (isObject(content) && '$$typeof' in content) {
    return 'content is a JSX element. Pass the component and its props apart: open(Edit, { id }).';
  }
  if (isObject(content) && 'transition' in content) return 'content is a flow. Start it with modals.run(flow).';
  return `content is ${describe(content)}. Pass a component or a definition, and check its import.`;
}

/** By what is invalid. */
const EXPLANATIONS = {
  manager: () => 'this is not a manager. Pass `modals`, or the result of createModals().',
  'call after stop': () => 'this manager was stopped. Make a new one with createModals().',
  count: () => 'more than 1,000 modals would be live. Look for a loop or a render that opens them, or set a `key`.',
  flow: (given: unknown) => `run() was given ${describe(given)}. Pass the result of createMachine() or createFlow().`,
  content: whyNoContent,
  props: (given: unknown) => `props must be an object, not ${describe(given)}. Pass them as { name: value }.`,
  prop: (name: string, builtIn: string) =>
    `\`${name}\` is an option, not a prop. Pass it second: ${builtIn}(props, { ${name} }).`,
  title: (builtIn: string) => `${builtIn}() needs a title: ${builtIn}({ title: "…" }).`,
  validate: () => '`validate` must be a function that returns a message, or nothing.',
  choices: () => 'choose() needs `choices`, as an object such as { save: "Save", drop: "Discard" }.',
  options: (given: unknown) => `options must be an object, not ${describe(given)}.`,
  option: (name: string, given: unknown) => `\`${name}\` is ${describe(given)}. Pass ${WANTED[name] ?? 'a function'}.`,
  setting: (name: string, given: unknown, known: unknown[]) =>
    `\`settings.${name}\` is ${describe(given)}. Pass one of: ${known.join(', ')}.`,
  shell: () => '<DefaultShell> was rendered outside a modal. Pass it as `shell`, or render it in a shell.',
};

type Explanations = typeof EXPLANATIONS;

export function misuse<TSubject extends keyof Explanations>(
  subject: TSubject,
  ...details: Parameters<Explanations[TSubject]>
) {
  try {
    if (process.env.NODE_ENV !== 'production') return fault(Reflect.apply(EXPLANATIONS[subject], undefined, details));
  } catch {
    // A page with no bundler has no `process`.
  }
  return fault(`invalid ${subject}. See a development build.`, { cause: details });
}
