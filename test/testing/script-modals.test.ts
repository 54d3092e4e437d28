// @vitest-environment node
import {
  alertModal,
  confirmModal,
  createModals,
  defineModal,
  defineTask,
  modals,
  promptModal,
  setupFlow,
} from 'modal-machine/core';
import { resetModals, scriptModals } from 'modal-machine/testing';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => resetModals());

function Edit() {
  throw new Error('A script renders nothing');
}

test('a script answers modals in order, with no DOM, and shows what was asked', async () => {
  const script = scriptModals().answer(confirmModal, true).answer(Edit, 7).dismiss(promptModal, 'escape');
  expect(await modals.confirm('Sure?')).toBe(true);
  expect(await modals.open(Edit, { id: 1 })).toBe(7);
  expect(await modals.prompt('Name')).toBe(null);
  expect(script.asked).toEqual([
    { name: 'confirm', props: { title: 'Sure?' }, outcome: { status: 'resolved', value: true } },
    { name: 'Edit', props: { id: 1 }, outcome: { status: 'resolved', value: 7 } },
    { name: 'prompt', props: { title: 'Name' }, outcome: { status: 'dismissed', reason: 'escape' } },
  ]);
  script.verify();
});

test('an unexpected modal rejects, and verify() tells even if the code swallowed that', async () => {
  const script = scriptModals().answer(promptModal, 'x');
  const message = '"confirm" (Sure?) is waiting for the user, but the script\'s next move is for "prompt"';
  await expect(modals.confirm('Sure?')).rejects.toThrow(message);
  expect(script.verify).toThrow(message);
});

test('verify() names the moves that were not used', () => {
  expect(scriptModals().answer(alertModal).verify).toThrow('still has moves for "alert"');
});

test('validate and onSubmit run, and a refusal takes the next move', async () => {
  scriptModals().answer(promptModal, '').answer(promptModal, 'a').answer(promptModal, 'b');
  const onSubmit = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const validate = async (text) => !text && 'Required';
  expect(await modals.prompt({ title: 'Name', validate }, { onSubmit })).toBe('b');
  expect(onSubmit.mock.calls.map(([text]) => text)).toEqual(['a', 'b']);
});

test('a refusal with no move left says what was refused', async () => {
  scriptModals().answer(promptModal, '');
  await expect(modals.prompt({ title: 'Name', validate: () => 'Required' })).rejects.toThrow(
    'turned its answer down (Required)',
  );
});

test("a guard's own confirm is scripted too", async () => {
  scriptModals().dismiss(Edit).dismiss(confirmModal).answer(Edit, 'kept');
  expect(await modals.open(Edit, {}, { beforeDismiss: ({ modals }) => modals.confirm('Discard?') })).toBe('kept');
});

test('leaveOpen() leaves a modal to the program, and reject() fails one', async () => {
  scriptModals().leaveOpen(Edit).reject(alertModal, 'broken');
  const progress = modals.open(Edit);
  await expect(modals.alert('Done')).rejects.toBe('broken');
  progress.resolve('finished');
  expect(await progress).toBe('finished');
});

test('registry keys, lazy code and the queue work on a manager of your own', async () => {
  const own = createModals({ registry: { edit: defineModal({ id: 'edit', load: async () => Edit }) } });
  scriptModals(own).answer('edit', 1).answer('edit', 2);
  expect(await Promise.all([own.open('edit'), own.open('edit', {}, { queue: true })])).toEqual([1, 2]);
});

test('a flow is scripted step by step, with Back', async () => {
  const flow = setupFlow({ steps: { name: promptModal, check: defineTask(async () => 'ok'), edit: Edit } }).createFlow({
    id: 'flow',
    initial: 'name',
    routes: { name: { props: { title: 'Name' }, next: 'check' }, check: { next: 'edit' }, edit: { next: 'end' } },
  });
  const script = scriptModals().answer(promptModal, 'a').dismiss(Edit, 'back').answer(promptModal, 'b').answer(Edit, 1);
  expect(await modals.run(flow)).toEqual({ name: 'b', check: 'ok', edit: 1 });
  script.verify();
});

test('resetModals() settles what is open, and leaves nothing for the next test', async () => {
  const old = scriptModals().leaveOpen(Edit).answer(confirmModal, true);
  const left = modals.open(Edit);
  const chained = left.then(() => modals.alert('Next'));
  await resetModals();
  expect(await left.outcome).toEqual({ status: 'dismissed', reason: 'unmount' });
  await chained;
  scriptModals().dismiss(confirmModal);
  expect(await modals.confirm('Sure?')).toBe(false);
  expect(old.asked.map(({ name }) => name)).not.toContain('confirm');
});

const [A, B, C] = ['a', 'b', 'c'].map((id) => defineModal({ id, component: () => null }));
const wizard = (more) =>
  setupFlow({ steps: { a: A, b: B, c: C } }).createFlow({ id: 'wizard', order: ['a', 'b', 'c'], ...more });

test.each([undefined, true])('a script jumps and edits, with `layout` %s', async (layout) => {
  const script = scriptModals().answer(A, 1).answer(B, 2);
  script.goTo(C, 'a').goTo(A, 'a').goTo(A, 'c').edit(C, 'a').answer(A, 9).answer(C, 3);
  expect(await modals.run(wizard({ layout }))).toEqual({ a: 9, b: 2, c: 3 });
  expect(script.asked.map(({ name }) => name).join('')).toBe('abcacac');
  script.verify();
});

test('a jump that the flow refuses, or does not know, fails the script', async () => {
  const walled = scriptModals().answer(A, 1).edit(B, 'a');
  const refusal = 'calls edit("a") at "b", but the flow does not allow that move';
  await expect(modals.run(wizard({ routes: { b: { back: false } } }))).rejects.toThrow(refusal);
  expect(walled.verify).toThrow(refusal);
  scriptModals().goTo(A, 'x');
  await expect(modals.run(wizard())).rejects.toThrow('Use one of: a, b, c');
  scriptModals().goTo(A, 'a');
  await expect(modals.open(A)).rejects.toThrow('which is no step of a flow');
});
