const SAVING = 'src/flow/saving';

/** Faults for the random reloads to catch. They have the form of those in ../faults.mjs. */
export const SAVING_FAULTS = [
  {
    name: "format 1's design: a value that cannot be stored stops the saving, and the older record stays",
    file: `${SAVING}/recorder.ts`,
    from: 'const isEarlier = Boolean(earlier || ofPlain);',
    to: 'const isEarlier = Boolean(earlier || ofPlain); if (isEarlier && this.last) return this.last.record;',
  },
  {
    name: 'a flow resumes past a missing answer',
    file: `${SAVING}/recorder.ts`,
    from: 'state: earlier?.flow ?? flow,',
    to: 'state: flow,',
  },
  {
    name: 'going back to a missing answer drops the later ones',
    file: `${SAVING}/place/rewind.ts`,
    from: 'const context = { input, offset, path, undone };',
    to: 'const context = { input, offset, path, undone: whole.undone };',
  },
  {
    name: 'a reload crosses `back: false`',
    file: `${SAVING}/place/rewind.ts`,
    from: 'at >= line.wall && visit.missing',
    to: 'visit.missing',
  },
  {
    name: 'a draft is not saved',
    file: `${SAVING}/place/checkpoint.ts`,
    from: 'const draft = step && witness.draftOf(step);',
    to: 'const draft = undefined;',
  },
  {
    name: "a secret step's draft is saved",
    file: `${SAVING}/step-notes.ts`,
    from: 'if (isSecret(entry)) return;',
    to: '',
  },
  {
    name: 'copies of a secret are stored',
    file: `${SAVING}/recorder.ts`,
    from: 'packer.secrets = notes.readSecrets();',
    to: '',
  },
  {
    name: 'a date comes back as text',
    file: `${SAVING}/values/sift.ts`,
    from: 'return new Date(Number(value));',
    to: 'return value.toJSON();',
  },
  {
    name: 'a task that was cut off runs again',
    file: `${SAVING}/place/restore.ts`,
    from: 'if (failing) return',
    to: 'if (false) return',
  },
  {
    name: 'a task does not wait for its record',
    file: `${SAVING}/task-gate.ts`,
    from: 'this.store.recordTask(isRepeatable, note))',
    to: "Promise.race([this.store.recordTask(isRepeatable, note), 'clear']))",
  },
  {
    name: 'a write that fails leaves the older record',
    file: `${SAVING}/record/store.ts`,
    from: '(await this.fallBack(failure.cause))',
    to: 'true',
  },
  {
    name: 'writes may overtake each other',
    file: `${SAVING}/record/waiting.ts`,
    from: '(tails.get(key) ?? Promise.resolve()).then(work)',
    to: 'Promise.resolve().then(work)',
  },
  {
    name: 'a failure erases the record',
    file: `${SAVING}/recorder.ts`,
    from: 'if (!this.last) return undefined;',
    to: 'return undefined;',
  },
  {
    name: 'a plain machine goes back with the context that it had then',
    file: `${SAVING}/place/plain-past.ts`,
    from: '{ ...origin.flow, context: kept }',
    to: 'origin.flow',
    suite: 'plain-reloads',
  },
].map((fault) => ({ suite: 'reloads', ...fault }));
