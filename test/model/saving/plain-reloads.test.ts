// The same for machines that keep their answers in a context of their own, and no path.
import fc from 'fast-check';
import { fromModal } from 'modal-machine/core';
import { expect, test } from 'vitest';
import { assign, createMachine } from 'xstate';
import { forAll, runs, tally } from './check';
import { commandsOf } from './flows';
import { Disk, Page } from './page';
import { SECRET_TEXT, Values } from './values';

const cases = tally(['at its step', 'at a missing answer']);

const Content = () => null;

/** A ring of steps, each secret or not, that keep their answers under one key. */
function machineOf(secrets) {
  const nameAt = (index) => `s${(index + secrets.length) % secrets.length}`;
  const states = secrets.map((secret, index) => {
    const name = nameAt(index);
    const keep = assign({ answers: ({ context, event }) => ({ ...context.answers, [name]: event.output }) });
    const invoke = {
      src: fromModal(Content, { secret }),
      input: { name },
      onDone: { target: nameAt(index + 1), actions: keep },
    };
    return [name, { invoke, on: { 'modal.back': nameAt(index - 1) } }];
  });
  return createMachine({ id: 'ring', context: { answers: {} }, initial: 's0', states: Object.fromEntries(states) });
}

async function play({ secrets, isAsync, commands }, told) {
  const values = new Values();
  const machine = machineOf(secrets);
  const written = [];
  const disk = new Disk(isAsync, new Map(), (text) => written.push(text.replace(/"run":"\w+"/, '')));
  const open = async (from) => {
    const page = new Page(machine, from, []);
    await page.settle();
    return page;
  };
  let page = await open(disk);
  /** The latest answer of each step, and the steps whose answer cannot be stored, oldest first. */
  const answers = {};
  let gaps = [];

  for (const command of commands) {
    const { name, resolve, back } = page.step;
    told.push(`at ${name}: ${JSON.stringify(command)}`);
    if (command.do === 'back') back();
    if (command.do === 'go') {
      answers[name] = values.make(secrets[name.slice(1)] ? 'secret' : command.kind === 'copy' ? 'rich' : command.kind);
      gaps = [...gaps.filter((step) => step !== name), ...(values.isStorable(answers[name]) ? [] : [name])];
      resolve(answers[name]);
    }
    await page.settle();
    const expected = gaps[0] ?? page.step.name;
    if (command.do === 'reload') page.close();
    const next = await open(command.do === 'reload' ? disk : disk.copy());

    const kept = Object.entries(answers).map(([step, answer]) => [step, values.keptOf(answer)]);
    expect(next.step.name, 'the place differs').toBe(expected);
    expect(next.handle.actor.getSnapshot().context.answers, 'an answer differs').toEqual(Object.fromEntries(kept));
    expect(written.splice(0).join(), 'a secret is stored').not.toMatch(SECRET_TEXT);
    cases.note(gaps.length > 0 ? 'at a missing answer' : 'at its step', true);
    if (command.do === 'reload') [page, gaps] = [next, []];
    else next.close();
  }
  page.close();
}

test(`${runs} random plain machines keep their context through a reload at any point`, { timeout: 0 }, async () => {
  const secrets = fc.array(fc.constantFrom(false, false, true), { minLength: 2, maxLength: 5 });
  const commands = commandsOf({ go: 6, back: 2, reload: 1 }).map((all) => all.slice(0, 12));
  await forAll(fc.record({ secrets, isAsync: fc.boolean(), commands }), play);
  expect(cases.missed()).toEqual([]);
});
