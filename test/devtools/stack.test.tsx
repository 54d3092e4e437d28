import { render, screen, waitFor } from '@testing-library/react';
import { modals as defaultModals, defineModal, defineTask, ModalProvider, setupFlow, useModals } from 'modal-machine';
import { ModalDevtools } from 'modal-machine/devtools';
import { resetModals } from 'modal-machine/testing';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { answer, cancel, deferred, manager, mount, perform, Step, stepNamed } from '../rig/react';
import { mountWatched, press, shadow, until, watch } from './rig';

vi.mock('mermaid', () => ({ default: {} }));

test('the stack shows each modal with its title, key and opener, and what it waits for', async () => {
  const { modals, user } = await mountWatched();
  function Editor(props) {
    const { confirm } = useModals();
    return (
      <>
        <Step {...props} />
        <button type="button" onClick={() => confirm('<b>Sure?</b>')}>
          Ask
        </button>
      </>
    );
  }
  const [saving, asking] = [deferred(), deferred()];
  const options = { key: 'edit', onSubmit: () => saving, beforeDismiss: () => asking };
  await perform(() => modals.open(Editor, { title: 'Edit' }, options));
  await user.click(screen.getByRole('button', { name: 'Ask' }));
  await until('.stack li').toEqual(['Editor Edit key edit', 'confirm <b>Sure?</b> from Editor top']);
  await until('.toggle').toEqual(['Modals 2']);
  await perform(() => screen.getByRole('button', { name: 'OK' }).click());

  await cancel('Edit');
  await until('.stack .reason').toEqual(['Waits for beforeDismiss.']);
  await perform(() => asking.resolve(false));
  await answer('Edit', 1);
  await until('.stack .reason').toEqual(['Waits for onSubmit.']);
  await perform(() => saving.resolve());
  await until('.stack li').toEqual([]);
});

test('a lazy modal waits for its code', async () => {
  const { modals } = await mountWatched();
  await perform(() => modals.open(defineModal({ id: 'edit', load: deferred })));
  await until('.stack .reason').toEqual(['Waits for its code to download.']);
});

test('the queue says why each modal waits', async () => {
  const { modals } = manager();
  await watch(modals);
  await perform(() => {
    modals.open(Step, { title: 'First' });
    modals.alert('News', { queue: true });
    modals.prompt('Name', { queue: true });
    modals.confirm('Urgent', { queue: true, priority: 2 });
  });
  await until('.queue .reason').toEqual(
    Array(4).fill('Waits for a <ModalProvider> for this manager. None is mounted.'),
  );
  await perform(() => render(<ModalProvider modals={modals} />));
  await until('.queue li').toEqual([
    'confirm Urgent priority 2 Waits for “First” to close.',
    'alert News Waits behind “Urgent”, which has a higher priority.',
    'prompt Name Waits behind “News”, which was asked for first.',
  ]);
});

test('a flow keeps its turn, and the queue says when its task may be waiting in turn', async () => {
  const { modals, run } = await mountWatched();
  const flow = setupFlow({ steps: { one: stepNamed('One'), save: defineTask(() => deferred()) } });
  await run(flow.createFlow({ id: 'sync', order: ['one', 'save'] }));
  await perform(() => modals.alert('News', { queue: true }));
  await until('.queue .reason').toEqual(['Waits for the flow “sync” to end.']);
  await answer('One', 1);
  await until('.stack li').toEqual(['sync flow top Waits for a task.']);
  await until('.queue .reason').toEqual([expect.stringContaining('one will be let through')]);
});

test('a crowd is cut short, and so is the log, which can be cleared', async () => {
  const { modals } = await mountWatched();
  await perform(() => Array.from({ length: 230 }, (_, n) => modals.alert(`No. ${n}`, { queue: true })));
  await until('.queue li').toHaveLength(51);
  await until('.queue .note').toEqual(['and 179 more']);
  await until('.events li').toHaveLength(200);
  await press('Clear');
  await until('.events li').toEqual([]);
});

test('the log shows a refused dismissal, a failed submit and the outcome, newest first', async () => {
  const { open } = await mountWatched();
  const onSubmit = (value) => (value === 'bad' ? Promise.reject(new Error('Taken')) : undefined);
  await open('Edit', { closeOnEscape: false, onSubmit });
  await press('Clear');
  await cancel('Edit', 'escape');
  await answer('Edit', 'bad');
  await answer('Edit', { name: 'Ada', tags: [1] });
  await until('.events li > span:not([title])').toEqual([
    'exited → closed',
    'done → closing',
    'resolved: { name: "Ada", tags: [1] }',
    'answer → open.submitting',
    'error → open.failed',
    'Error: Taken',
    'answer → open.submitting',
    'dismiss (escape) → open',
  ]);
});

test('the log tells modals of one name apart by their titles, and a flow from its layout', async () => {
  const { modals, run } = await mountWatched();
  const flow = setupFlow({ steps: { one: Step } }).createFlow({ id: 'sync', order: ['one'], layout: true });
  await run(flow);
  await perform(() => ['Old', 'New'].map((title) => modals.alert(title, { queue: true })));
  await until('.events .detail').toEqual(['“New”', '“Old”']);
  await until('.events .of-flow [title]').toEqual(['sync']);
  await until('.events li:not(.of-flow) [title]').toContain('layout');
  await until('.events li:not(.of-flow) [title]').not.toContain('sync');
});

test("with no props they watch the nearest provider's manager, closed, and remember being opened", async () => {
  onTestFinished(() => localStorage.clear());
  const { open, rerender } = mount({ children: <ModalDevtools /> });
  await open('Edit');
  await waitFor(() => expect(shadow()).toBeTruthy());
  await until('.toggle, h2').toEqual(['Modals 1']);
  await press('Modals 1');
  await until('.stack b').toEqual(['Step']);

  await rerender(null);
  expect(shadow()).toBeUndefined();
  await rerender(<ModalDevtools />);
  await waitFor(() => expect(shadow()).toBeTruthy());
  await until('.stack b').toEqual(['Step']);
  expect(document.querySelectorAll('mm-devtools')).toHaveLength(1);
});

test('outside any provider they watch the default manager, with no warning', async () => {
  await watch(undefined);
  await perform(() => defaultModals.alert('Hello'));
  await until('.queue q').toEqual(['Hello']);
  await resetModals();
});

test('given what is no manager, they say so and leave the app alone', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(
    <main>
      <ModalDevtools modals={{}} />
    </main>,
  );
  await waitFor(() => expect(String(error.mock.calls)).toContain('this is not a manager'));
  expect([screen.getByRole('main').innerHTML, shadow()]).toEqual(['', undefined]);
});

test('a server renders nothing for them', () => {
  expect(renderToString(<ModalDevtools />)).toBe('');
});
