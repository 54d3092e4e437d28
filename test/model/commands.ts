import fc from 'fast-check';

/** Weighted constants. Shrinking moves toward the first. */
export const oneOf = (...choices) =>
  fc.constantFrom(...choices.flatMap(([weight, value]) => Array.from({ length: weight }, () => value)));
export const sometimes = (percent, ...values) =>
  oneOf([Math.round((values.length * (100 - percent)) / percent), undefined], ...values.map((value) => [1, value]));
export const record = (shape) => fc.record(shape, { noNullPrototype: true });
export const command = (name, shape = {}) => record({ do: fc.constant(name), ...shape });

/** Chooses among whatever exists when the command's turn comes. */
const pick = fc.nat(23);
const value = fc.nat(9);

/** What a callback does besides being heard. No order is promised for the work of those that `meddle`. */
const deed = (meddle) =>
  meddle
    ? sometimes(40, 'throw', 'dismissSelf', 'open', 'openQueued', 'replace', 'run', 'dismissTop', 'dismissAll', 'abort')
    : sometimes(10, 'throw');

const turnOptions = (meddle) => ({
  queue: sometimes(45, true, true, true, false),
  priority: sometimes(50, 1, 2, -1),
  key: sometimes(45, 'a', 'a', 'a', 'b'),
  onDuplicate: sometimes(50, 'replace', 'replace', 'join'),
  signal: sometimes(30, 0, 0, 1),
  onClosed: deed(meddle),
});

const modalOptions = (meddle) => ({
  // The default shell costs as much in a simulated DOM as a whole sequence without it.
  shell: oneOf([20, undefined], [4, 'none'], [8, 'prompt'], [16, 'silent'], [1, 'default']),
  closeDelay: sometimes(20, 0, 70, 1300),
  timeout: sometimes(20, 0, 130, 130, 1700, Infinity),
  closeOnEscape: sometimes(10, false),
  closeOnBackdrop: sometimes(10, false),
  beforeDismiss: sometimes(35, 'allow', 'refuse', 'throw', 'slow', 'slow', 'ask', 'ask'),
  onSubmit: sometimes(35, 'save', 'throw', 'slow', 'slow', 'ask'),
  onOpened: deed(meddle),
  onClosing: deed(meddle),
  onClosed: deed(meddle),
});

function commands(meddle) {
  const open = command('open', {
    content: oneOf(
      [10, 'plain'],
      [1, 'alert'],
      [1, 'confirm'],
      [1, 'choose'],
      [3, 'prompt'],
      [2, 'lazyA'],
      [1, 'lazyB'],
      [1, 'broken'],
    ),
    validate: sometimes(70, 'even', 'slow'),
    within: fc.oneof({ weight: 5, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: pick }),
    options: record({ ...turnOptions(meddle), ...modalOptions(meddle) }),
  });
  const run = command('run', {
    flow: oneOf([3, 'wizard'], [2, 'chart'], [1, 'pair']),
    options: record(turnOptions(meddle)),
    steps: fc.oneof(fc.constant({}), record(modalOptions(meddle))),
  });
  const reason = fc.constantFrom('cancel', 'escape', 'backdrop', 'swipe', 'back');
  const weighted = [
    [32, open],
    [12, run],
    [44, command('answer', { pick, value })],
    [22, command('cancel', { pick, reason })],
    [2, command('fail', { pick })],
    [2, command('crash', { pick })],
    [10, command('report', { pick })],
    [16, command('back', { pick })],
    [4, command('send', { pick, type: fc.constantFrom('skip', 'break') })],
    [32, command('finish', { pick, how: oneOf([3, 'yes'], [1, 'no'], [2, 'throw']) })],
    [14, command('wait', { ms: fc.constantFrom(69, 1, 130, 999, 1000, 4000) })],
    [12, command('handle', { pick, value, method: fc.constantFrom('dismiss', 'byId', 'resolve', 'reject', 'update') })],
    [3, command('dismissTop')],
    [2, command('dismissAll')],
    [4, command('abort', { signal: fc.nat(1), renew: oneOf([3, true], [1, false]) })],
    [1, command('preload', { content: fc.constantFrom('lazyA', 'lazyB') })],
    [3, command('unmount')],
    [12, command('mount')],
  ];
  return fc.oneof(...weighted.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

/** One life of an app. With `hurried`, commands may share a tick, and callbacks open and dismiss things. */
export function sequences({ hurried = false } = {}) {
  const pause = hurried ? oneOf([2, 'settle'], [3, 'none'], [2, 'microtask']) : fc.constant('settle');
  return record({
    app: record({
      strict: fc.boolean(),
      mounted: oneOf([4, true], [1, false]),
      defaults: record({ queue: sometimes(10, true), closeDelay: sometimes(10, 70) }),
    }),
    steps: fc.array(fc.tuple(commands(hurried), pause), { maxLength: 30, size: 'max' }),
    ending: fc.constantFrom('dismissAll', 'stop', 'unmount'),
  });
}
