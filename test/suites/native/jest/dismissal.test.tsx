import { fireEvent, screen } from '@testing-library/react-native';
import { Platform } from 'react-native';
import { deferred, input, pass, press, pressBack, run, start, titles, type, windows } from './rig/app';
import { renameFlow } from './rig/flows';

Platform.OS = 'android';

const WAYS = {
  back: pressBack,
  backdrop: () => run(() => fireEvent.press(screen.getByTestId('modal-backdrop'))),
  escape: () => run(() => fireEvent(screen.getByTestId('modal-panel'), 'accessibilityEscape')),
  cancel: () => press('Close'),
};
const settings = { closeButton: true };

describe.each(Object.entries(WAYS))('dismissal by %s', (reason, dismiss) => {
  test('closes only the top modal, with that reason', async () => {
    const { modals } = start({ defaults: { settings } });
    await run(() => modals.alert('Below'));
    const seen = await run(() => modals.alert('Above').outcome);
    await dismiss();
    expect([seen.result, titles()]).toEqual([{ status: 'dismissed', reason }, ['Below']]);
  });

  test('asks the guard', async () => {
    const beforeDismiss = jest.fn(() => false);
    const { modals } = start({ defaults: { settings, beforeDismiss } });
    await run(() => modals.alert('Stay'));
    await dismiss();
    expect(beforeDismiss).toHaveBeenCalledWith(expect.objectContaining({ reason }));
    expect(titles()).toEqual(['Stay']);
  });
});

test('closeOnBackdrop: false keeps it open', async () => {
  const { modals } = start();
  await run(() => modals.alert('Stay', { closeOnBackdrop: false }));
  await WAYS.backdrop();
  expect(titles()).toEqual(['Stay']);
});

test("Android's Back steps a flow back, and ends it at its first step", async () => {
  const { modals } = start();
  const seen = await run(() => modals.run(renameFlow()));
  await press('OK');
  await pressBack();
  expect(titles()).toEqual(['Rename?']);
  await pressBack();
  expect([seen.result, windows().length]).toEqual([null, 0]);
});

test("Android's Back reaches a flow while its task runs", async () => {
  const { modals } = start();
  await run(() => modals.run(renameFlow(deferred)));
  await press('OK');
  await press('OK');
  await pressBack();
  expect(titles()).toEqual(['New name']);
});

test('a modal takes no presses while it leaves, and lets none through', async () => {
  const { modals } = start();
  const send = jest.fn();
  await run(() => modals.prompt({ title: 'Name', validate: send }));
  await press('Cancel', 0);
  await press('OK', 0);
  expect(send).not.toHaveBeenCalled();
  expect(windows()[0].find(({ type, props }) => type === 'View' && 'aria-hidden' in props)).toHaveStyle({
    pointerEvents: 'box-only',
  });
  await pass();
});

test('a covered modal is hidden from screen readers, and keeps its text', async () => {
  const { modals } = start();
  await run(() => modals.prompt('Below'));
  await type('kept');
  await run(() => modals.alert('Above'));
  expect(screen.getAllByRole('heading')).toHaveLength(1);
  await press('OK');
  expect(screen.getByRole('heading')).toHaveTextContent('Below');
  expect(input()).toHaveDisplayValue('kept');
});
