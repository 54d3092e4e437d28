// Random flows, and random things to do in them.
import fc from 'fast-check';
import { command, oneOf, record, sometimes } from '../commands';

const pick = fc.nat(59);
const maybe = (percent, arbitrary) =>
  fc.oneof({ weight: 100 - percent, arbitrary: fc.constant(undefined) }, { weight: percent, arbitrary });

function sketches(depth) {
  const step = record({
    isTask: sometimes(18, true),
    inner: depth < 2 ? maybe(depth === 0 ? 14 : 6, sketches(depth + 1)) : fc.constant(undefined),
    branch: maybe(25, pick),
    skip: maybe(20, pick),
    onError: maybe(70, pick),
    onDismiss: maybe(25, pick),
    back: sometimes(9, false),
    fresh: sometimes(12, true),
    submits: sometimes(8, true),
  });
  const steps = fc.array(step, { minLength: depth === 0 ? 3 : 1, maxLength: depth === 0 ? 7 : 3, size: 'max' });
  return record({ steps, start: maybe(15, pick) });
}

const among = (list, index) => (index === undefined ? undefined : list[index % list.length]);

/** Turns numbers into names. The steps of "b" are "ba", "bb" and so on. */
function toShape({ steps, start }, prefix = '') {
  const names = steps.map((_, index) => prefix + 'abcdefg'[index]);
  const targets = [...names, 'end'];
  const toStep = ({ isTask, inner, branch, skip, onError, onDismiss, back, fresh, submits }, index) => {
    const kind = inner ? 'flow' : isTask ? 'task' : 'modal';
    // A loop starts only at a step that always waits, so that no flow spins by itself.
    const canLoop = kind !== 'flow' && skip === undefined;
    return {
      name: names[index],
      kind,
      inner: inner && toShape(inner, names[index]),
      branch: among(canLoop ? targets : targets.slice(index + 1), branch),
      skip: among(['input', 'world', ...names.slice(0, index)], skip),
      onError: among([...targets, ...names.slice(0, index)], onError),
      onDismiss: kind === 'task' ? undefined : among(targets, onDismiss),
      back,
      fresh,
      submits: kind === 'modal' ? submits : undefined,
    };
  };
  return { steps: steps.map(toStep), start: among(names, start) };
}

/** Answers are like "7+" or "8-", or several of those. Every `when` and `skip` asks this of one. */
export const isOdd = (answer = '') => answer.split('+').length % 2 === 0;

/** `world` is state outside the flow, which may change under it. */
export const skips = ({ skip }, { input, answers }, world) =>
  skip === 'world' ? world : isOdd(skip === 'input' ? input : skip && answers[skip]);

/** A nested flow's input and output depend on all that they can, so that a stale one shows. */
export const digest = ({ input, answers }) => `(${[input, ...Object.entries(answers).sort().flat()].join(' ')})`;

const refusal = sometimes(6, true);
const commands = fc.oneof(
  ...[
    [
      50,
      command('forward', {
        sign: oneOf([2, '-'], [1, '+']),
        fails: sometimes(30, true),
        rejects: sometimes(3, true),
        turn: fc.constantFrom('back', 'goTo', 'edit'),
        pick,
      }),
    ],
    [14, command('back', { refused: refusal, by: fc.constantFrom('modal', 'flow') })],
    [14, command('goTo', { refused: refusal, pick })],
    [9, command('edit', { refused: refusal, pick })],
    [8, command('type')],
    [4, command('dismiss', { refused: refusal })],
    [2, command('flip')],
  ].map(([weight, arbitrary]) => ({ weight, arbitrary })),
);

export const sequences = record({
  app: record({
    strict: sometimes(25, true),
    layout: fc.boolean(),
    input: fc.constantFrom('0-', '0+'),
    shape: sketches(0).map((sketch) => toShape(sketch)),
  }),
  steps: fc.array(commands, { minLength: 0, maxLength: 60, size: 'max' }),
});
