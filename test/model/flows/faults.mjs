/** Mistakes in a flow's path, in the form of ../faults.mjs. */
export const FLOW_FAULTS = [
  {
    name: 'Back crosses a finished `back: false` task',
    file: 'src/flow/path/backwards.ts',
    from: '(visit.modals > 0 || !visit.left)',
    to: 'visit.modals > 0',
  },
  {
    name: 'a move leaves a `back: false` step backwards',
    file: 'src/flow/path/backwards.ts',
    from: 'from.back === false ? []',
    to: 'false ? []',
  },
  {
    name: 'a wall within a nested flow is overlooked',
    file: 'src/flow/path/backwards.ts',
    from: 'inner && visit.trail && hasWall(inner, visit.trail)',
    to: 'false',
  },
  {
    name: 'Back stops at a step that is skipped by now',
    file: 'src/flow/path/backwards.ts',
    from: 'if (isSkipped(plan, step, then))',
    to: 'if (false)',
  },
  {
    name: 'goTo takes the first visit to a step of a loop',
    file: 'src/flow/path/backwards.ts',
    from: 'path.findLastIndex(({ step }) => step === name)',
    to: 'path.findIndex(({ step }) => step === name)',
  },
  {
    name: 'Back from an edit is an ordinary Back',
    file: 'src/flow/path/backwards.ts',
    from: 'if (!origin || !before)',
    to: 'if (true)',
  },
  {
    name: 'a jump lands at the last modal of a nested flow',
    file: 'src/flow/path/backwards.ts',
    from: "context.move === 'jump' ? open[0]",
    to: 'false ? open[0]',
  },
  {
    name: '`onError` to a step on the path adds a step',
    file: 'src/flow/path/backwards.ts',
    from: 'if (index < 0 || landing(',
    to: 'if (true || landing(',
  },
  {
    name: 'a draft is passed over as an answer',
    file: 'src/flow/path/forwards.ts',
    from: 'kept && !kept.left &&',
    to: 'kept &&',
  },
  {
    name: 'an edit passes a `fresh` step',
    file: 'src/flow/path/forwards.ts',
    from: '({ fresh }) => fresh',
    to: '() => false',
  },
  {
    name: 'an edit follows kept answers past its origin',
    file: 'src/flow/path/forwards.ts',
    from: 'next && isOnWay(plan, next.at, context.editing) &&',
    to: 'next &&',
    // Too rare for the walks of CI.
    suite: 'found',
  },
  {
    name: 'goTo starts the first task of a nested flow',
    file: 'src/flow/path/forwards.ts',
    from: 'if (opensWithModal(plan, place))',
    to: 'if (true)',
  },
  {
    name: 'a jump loses the answers that it passes',
    file: 'src/flow/path/trail.ts',
    from: '[...worthKeeping, ...trail.undone]',
    to: '[...worthKeeping.slice(0, 1), ...trail.undone]',
  },
  {
    name: 'what was typed is lost by a move',
    file: 'src/flow/path/trail.ts',
    from: 'if (!draft) return trail;',
    to: 'if (!draft?.trail) return trail;',
  },
  {
    name: 'the stepper offers jumps during a submit',
    file: 'src/flow/run/presenter.ts',
    from: '(pending && this.restingSteps.get(outline)) || outline.steps',
    to: 'outline.steps',
  },
];
