// Plays random flows. After every command, a second page opens a copy of the disk, as a reload at that point would.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { forAll, runs, tally } from './check';
import { lineOf, resumesAt, tokensOf } from './expected';
import { build, charts, commandsOf, indexOf, isModal } from './flows';
import { Disk, Page } from './page';
import { SECRET_TEXT, Values } from './values';

const COMMANDS = {
  go: 16,
  draft: 3,
  back: 3,
  goTo: 2,
  edit: 2,
  fail: 2,
  reload: 3,
  hold: 1,
  trickle: 2,
  refuse: 1,
  mend: 2,
};

const cases = tally([
  ...[
    'at its step',
    'at a missing answer',
    'behind a wall',
    'in a nested flow',
    'in a loop',
    'in a task',
    'in an edit',
  ],
  ...['after a jump', 'after a failure', 'with a draft', 'with a slow disk', 'with a failing disk'],
]);

class Story {
  values = new Values();
  faults = [];
  /** The tasks that have started since the user last answered. */
  started = new Set();
  hasAnswered = false;
  /** What the flow has been since the disk was last in step with it. */
  sights = [];
  failures = 0;
  draft;

  constructor({ chart, isAsync }) {
    this.flow = build(chart);
    this.chart = indexOf(chart.steps);
    this.repeatable = Object.keys(this.chart).filter((name) => this.chart[name].isRepeatable);
    this.disk = new Disk(isAsync, new Map(), (text) => {
      if (SECRET_TEXT.test(text.replace(/"run":"\w+"/, ''))) this.faults.push(`a secret is stored: ${text}`);
    });
  }

  /** A task may start by itself in a new page only if it is repeatable or has yet to run. */
  checkStart(name, isOwnAccord) {
    const wasIdle = this.sights.length > 0 && this.sights.every(({ line }) => isModal(this.chart[line.at(-1).step]));
    const hasRun = this.started.has(name) || (isOwnAccord && wasIdle);
    // With no record, or after a failure that left no step to resume at, a run is a new one.
    const isNew = (this.disk.hasRefused || this.failures > 0) && isOwnAccord && this.isAfresh;
    if (hasRun && !isNew && !this.chart[name].isRepeatable) this.faults.push(`a task runs twice: ${name}`);
  }

  /** A reload in the moment that a task starts must find it in the record, unless the disk would take none. */
  checkRecorded(name) {
    const { items, refuses, hasRefused } = this.disk;
    const record = items.get('k');
    const isExcused = this.chart[name].isRepeatable || refuses === 'all' || (hasRefused && !record);
    const { state, tasksSince = [] } = JSON.parse(record ?? '{}');
    const isNamed = tasksSince.includes(name) || JSON.stringify(state ?? {}).includes(`"children":{"${name}":{}}`);
    if (!isNamed && !isExcused) this.faults.push(`a task starts before it is recorded: ${name} in ${record}`);
  }

  async open() {
    this.isAfresh = this.disk.items.size === 0 || this.failures > 1;
    this.hasAnswered = false;
    this.values.secret = this.draft = undefined;
    this.page = new Page(this.flow, this.disk, this.repeatable, (name) => {
      this.checkStart(name, !this.hasAnswered);
      this.checkRecorded(name);
      this.started.add(name);
    });
    await this.page.settle();
    this.sights = this.disk.refuses === 'all' ? this.sights : [];
  }

  async perform({ do: name, kind, turns, pick }) {
    const { page, disk, values, chart } = this;
    const { step, task } = page;
    const isSecret = step && chart[step.name].kind === 'secret';
    if (name === 'go' && task) await page.endTask('resolve', values.make(kind, {}, 'task'));
    else if (name === 'fail' && task)
      await page.endTask('reject', Object.assign(new Error('No'), { by: new WeakMap() }));
    else if (name === 'fail' && step && turns) step.reject(new Error('Crashed'));
    else if (name === 'go' && step) {
      this.started.clear();
      this.hasAnswered = true;
      this.failures = 0;
      step.resolve(values.make(isSecret ? 'secret' : kind, { turns }));
    } else if (name === 'draft' && step) {
      const value = isSecret ? 'secret-0' : values.make(kind);
      this.draft = { entry: page.entries.at(-1), value };
      step.keepDraft(value);
    } else if (name === 'back') step?.back();
    else if ((name === 'goTo' || name === 'edit') && step) {
      const open = step.flow().steps.filter(({ canGoTo, status }) => canGoTo && (name === 'goTo' || status === 'done'));
      if (open.length > 0) step.flow()[name](open[pick % open.length].name);
      cases.note('after a jump', open.length > 0);
    } else if (name === 'hold') disk.isHeld = disk.isAsync;
    else if (name === 'trickle') disk.releaseOne();
    else if (name === 'refuse') disk.refuses = turns ? 'all' : 'writes';
    else if (name === 'mend') {
      disk.refuses = 'nothing';
      disk.release();
    } else if (name === 'reload') await this.reload();
    await this.page.settle();
  }

  async reload() {
    this.page.close();
    this.disk.release();
    this.disk.refuses = 'nothing';
    await this.open();
  }

  /** Notes what the user now has. */
  look() {
    const { page, chart, draft, disk } = this;
    const line = lineOf(page.handle.actor, chart);
    const drafted = draft && page.entries.includes(draft.entry) ? draft.value : undefined;
    const previous = drafted ?? page.step?.previous;
    // A draft takes the place of what its step was offered.
    const tokens = tokensOf(page.handle.actor).filter((token) => !drafted || token !== page.step.previous?.token);
    const isEditing = page.handle.actor.getSnapshot().context.editing;
    this.sights.push({ line, previous, tokens, drafted, isEditing });
    // A refused write is made good by the next one.
    if (disk.refuses !== 'nothing') this.refusedText = disk.items.get('k') ?? null;
    else if (this.refusedText !== (disk.items.get('k') ?? null)) this.refusedText = undefined;
    if (!disk.isHeld && this.refusedText === undefined) this.sights = this.sights.slice(-1);
  }

  /** Opens a copy of the disk, and holds it against one sight of the flow. */
  async probe({ line, previous, tokens, drafted, isEditing }, hasFailed) {
    const { chart, values } = this;
    const at = resumesAt(line, chart, values, hasFailed);
    let isOwnAccord = true;
    const page = new Page(
      this.flow,
      this.disk.copy(),
      this.repeatable,
      (name) => isOwnAccord && this.checkStart(name, true),
    );
    try {
      const found = lineOf(page.handle.actor, chart);
      const kept = (visits) => visits.map(({ step, answer }) => [step, values.keptOf(answer)]);
      const given = found.map(({ step, answer }) => [step, answer]);
      expect(given, 'the place or an answer differs').toEqual([...kept(line.slice(0, at)), [line[at].step, undefined]]);
      expect(tokensOf(page.handle.actor), 'an answer is lost').toEqual(expect.arrayContaining(tokens));
      await page.settle();
      isOwnAccord = false;

      // The user goes the same way again, and must be offered each answer.
      for (const [index, { step, left, answer, draft }] of [...line.entries()].slice(at)) {
        const isCurrent = index === line.length - 1;
        if (!isModal(chart[step])) {
          // A task that may have run fails as interrupted, and so leads elsewhere.
          if (isCurrent || page.task?.name !== step) break;
          await page.endTask(left ? 'reject' : 'resolve', values.keptOf(answer));
          continue;
        }
        expect(page.step?.name, 'the way on differs').toBe(step);
        const offer = values.keptOf(isCurrent ? previous : (draft ?? answer));
        if (offer) expect(page.step.previous, 'an answer is not offered').toMatchObject(offer);
        if (!isCurrent) page.step.resolve(values.keptOf(answer) ?? answer);
        await page.settle();
      }
    } finally {
      page.close();
    }
    const { step } = line[at];
    cases.note(at === line.length - 1 ? 'at its step' : hasFailed ? 'after a failure' : 'at a missing answer', true);
    cases.note(
      'behind a wall',
      line.slice(0, at).some(({ left, answer }) => !left && !values.isStorable(answer)),
    );
    cases.note('in a nested flow', step.includes('_'));
    cases.note('in a loop', line.filter((visit) => visit.step === step).length > 1);
    cases.note('in a task', chart[step].kind === 'task');
    cases.note('in an edit', isEditing);
    cases.note('with a draft', drafted);
  }

  /** A disk that is behind may hold any place since it was in step. One that refused a write holds none. */
  async check(hasFailed = false) {
    const { disk, sights } = this;
    const record = disk.items.get('k');
    this.isAfresh = !record;
    cases.note('with a slow disk', disk.waiting.length > 0);
    cases.note('with a failing disk', this.refusedText !== undefined);
    if (this.refusedText !== undefined && !record?.includes('"state"')) return;
    if (disk.refuses === 'all') this.mayBeStale = true;
    else if (this.refusedText === undefined) this.mayBeStale = false;
    if (disk.isHeld) this.mayBeStale = true;

    const seen = [record, hasFailed, this.page.handle.actor.getSnapshot(), this.page.entries.at(-1), this.draft];
    if (seen.every((part, index) => part === this.checked?.[index])) return;
    this.checked = seen;

    let first;
    for (const sight of this.mayBeStale ? sights.toReversed() : sights.slice(-1)) {
      const faults = this.faults.length;
      const error = await this.probe(sight, hasFailed).catch((error) => error);
      if (!error || this.faults.length > faults) return;
      first ??= error;
    }
    throw first;
  }
}

async function play({ commands, ...setting }, told) {
  const story = new Story(setting);
  await story.open();
  try {
    for (const command of [{ do: 'nothing' }, ...commands]) {
      const wasTask = !story.page.step;
      told.push(`at ${story.page.step?.name ?? story.page.task?.name}: ${JSON.stringify(command)}`);
      await story.perform(command);
      const { page, disk } = story;
      if (page.outcome?.status === 'failed') {
        disk.release();
        await page.settle();
        const isFirst = ++story.failures === 1 && command.do === 'fail' && story.sights.length === 1;
        if (isFirst && disk.refuses === 'nothing' && disk.items.size > 0) await story.check(wasTask);
        else if (isFirst && disk.refuses === 'nothing')
          expect(story.sights[0].tokens, 'a failure loses the work').toEqual([]);
        await story.reload();
      }
      expect(story.faults, story.faults[0]).toEqual([]);
      expect(disk.hadRace, 'two writes race').toBe(false);
      if (story.page.outcome) break;
      story.look();
      await story.check();
      expect(story.faults, story.faults[0]).toEqual([]);
    }
    if (story.page.outcome?.status !== 'resolved' || story.disk.refuses === 'all') return;
    story.disk.release();
    await story.page.settle();
    expect([...story.disk.items.keys()], 'a record outlives its flow').toEqual([]);
  } finally {
    story.page.close();
  }
}

test(`${runs} random flows lose no answer, store no secret and repeat no task, at whatever point they are reloaded`, {
  timeout: 0,
}, async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await forAll(fc.record({ chart: charts, isAsync: fc.boolean(), commands: commandsOf(COMMANDS) }), play);
  expect([cases.missed(), warn.mock.calls]).toEqual([[], []]);
});
