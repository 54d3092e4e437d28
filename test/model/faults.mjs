/**
 * Mistakes that the library could plausibly come to have. `from` must occur exactly once in `file`. `suite` names the
 * one that must catch it, if that is not the comparison with the model.
 */
export const FAULTS = [
  {
    name: 'the queue ignores priority',
    file: 'machines/turns.ts',
    from: 'a.priority > b.priority',
    to: 'false',
  },
  {
    name: 'equal priorities are served last in, first out',
    file: 'machines/turns.ts',
    from: 'a.priority > b.priority',
    to: 'a.priority >= b.priority',
  },
  {
    name: 'a covered modal takes Escape',
    file: 'machines/modal.ts',
    from: "{ guard: and(['needsTop', 'isCovered']) },",
    to: '',
  },
  {
    name: 'the user can dismiss a modal during its save',
    file: 'machines/modal.ts',
    from: 'on: { answer: {}, dismiss: {} },',
    to: 'on: { answer: {} },',
  },
  {
    name: 'a caller that joined by key never settles',
    file: 'src/core/runtime/runtime.ts',
    from: 'for (const caller of entry.callers) caller.settle(outcome);',
    to: 'entry.callers[0]?.settle(outcome);',
  },
  {
    name: 'an abort listener stays on the signal',
    file: 'src/core/runtime/handle.ts',
    from: "signal?.removeEventListener('abort', abort)",
    to: 'void signal',
  },
  {
    name: 'a handle settles before its modal has left the document',
    file: 'src/core/runtime/handle.ts',
    from: '      decide(outcome);',
    to: 'decide(outcome); settle(outcome);',
  },
  {
    name: 'a finished actor stays among the children of the root',
    file: 'machines/root-setup.ts',
    from: 'enqueue.stopChild(ref);\n      enqueue(release(id));',
    to: 'enqueue(release(id));',
  },
  {
    name: 'a step stays on screen when its flow leaves the state',
    file: 'src/flow/run/show-step.ts',
    from: "call.left.addEventListener('abort', () => withdraw(runtime, caller));",
    to: '',
  },
  {
    name: 'a callback that throws keeps the handle from settling',
    file: 'src/core/runtime/runtime.ts',
    from: 'void this.guard(() => entry.options.onClosed?.(outcome));',
    to: 'try { entry.options.onClosed?.(outcome); } catch (error) { return this.report(error); }',
    suite: 'hurried',
  },
  {
    name: 'actor ids are not recycled, so XState remembers them all',
    file: 'machines/tickets.ts',
    from: 'if (!taken.has(id)) return id;',
    to: 'if (!taken.has(id)) return id + Math.random();',
    suite: 'heap',
  },
  {
    name: "the shell's listeners stay on the page",
    file: 'src/dom/layers/listen.ts',
    from: 'target.removeEventListener(type, listener, options)',
    to: 'void [type, listener]',
    suite: 'listeners',
  },
];
