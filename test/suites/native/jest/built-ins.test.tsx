import { fireEvent, screen } from '@testing-library/react-native';
import { AccessibilityInfo, Text } from 'react-native';
import { button, deferred, input, press, run, start, titles, type, windows } from './rig/app';

test('alert shows its title and message, and ends on OK', async () => {
  const { modals } = start();
  const seen = await run(() => modals.alert({ title: 'Saved', message: '<b>All</b> changes' }));
  expect(screen.getByRole('heading', { name: 'Saved' })).toBeOnTheScreen();
  expect(screen.getByText('<b>All</b> changes')).toBeOnTheScreen();
  expect(screen.getByTestId('modal-panel')).toHaveProp('role', 'alertdialog');
  await press('OK');
  expect([seen.result, windows().length]).toEqual([undefined, 0]);
});

test.each([
  ['Delete', true],
  ['Keep', false],
])('confirm answers %s with %s', async (name, answer) => {
  const { modals } = start();
  const seen = await run(() => modals.confirm({ title: 'Delete?', confirmLabel: 'Delete', cancelLabel: 'Keep' }));
  await press(name);
  expect(seen.result).toBe(answer);
});

test.each([
  ['Discard', 'drop'],
  ['Cancel', null],
])('choose answers %s with %s', async (name, answer) => {
  const { modals } = start();
  const seen = await run(() => modals.choose({ title: 'Unsaved', choices: { save: 'Save', drop: 'Discard' } }));
  await press(name);
  expect(seen.result).toBe(answer);
});

test("prompt starts from its default, and submits on the keyboard's return key", async () => {
  const { modals } = start();
  const seen = await run(() => modals.prompt({ title: 'Rename', label: 'Name', defaultValue: 'Old' }));
  expect(screen.getByLabelText('Name')).toHaveDisplayValue('Old');
  await type('New');
  await run(() => fireEvent(input(), 'submitEditing'));
  expect(seen.result).toBe('New');
});

test("prompt shows and speaks its validator's message until the text changes", async () => {
  const { modals } = start();
  const seen = await run(() => modals.prompt({ title: 'Name', validate: async (text) => !text && 'Required' }));
  await press('OK');
  expect(screen.getByRole('alert')).toHaveTextContent('Required');
  expect(AccessibilityInfo.announceForAccessibility).toHaveBeenLastCalledWith('Required');
  await type('Ada');
  expect(screen.queryByRole('alert')).toBeNull();
  await press('OK');
  expect(seen.result).toBe('Ada');
});

test.each([
  ['password', { secureTextEntry: true, autoCorrect: false }],
  ['email', { inputMode: 'email', autoCapitalize: 'none' }],
  ['number', { inputMode: 'decimal' }],
])('a %s prompt sets up its keyboard', async (kind, props) => {
  const { modals } = start();
  await run(() => modals.prompt({ title: 'Value', type: kind }));
  expect(input().props).toMatchObject(props);
});

test('a slow save shows progress and runs once; a failed one keeps the text for a retry', async () => {
  const { modals } = start();
  const save = deferred();
  const onSubmit = jest.fn().mockReturnValueOnce(save);
  const seen = await run(() => modals.prompt('Name', { onSubmit }));
  await type('Ada');
  for (const name of ['OK', 'OK', 'Cancel']) await press(name, 0);
  expect(button('OK')).toBeBusy();
  expect(onSubmit).toHaveBeenCalledTimes(1);
  await run(() => save.reject(new Error('Offline')));
  expect(screen.getByRole('alert')).toHaveTextContent('Offline');
  await press('OK');
  expect(seen.result).toBe('Ada');
});

test('choose shows progress on the choice that is being saved', async () => {
  const { modals } = start();
  await run(() => modals.choose({ title: 'Plan', choices: { a: 'A', b: 'B' } }, { onSubmit: deferred }));
  await press('B');
  await press('A');
  expect(button('B')).toBeBusy();
  expect(button('A')).not.toBeBusy();
});

test('the provider translates and replaces the built-ins', async () => {
  const alert = ({ title }) => <Text role="heading">{`Custom ${title}`}</Text>;
  const { modals } = start({ provider: { labels: { ok: 'Ja' }, views: { alert } } });
  await run(() => modals.alert('one'));
  const seen = await run(() => modals.confirm('two'));
  expect(titles()).toEqual(['Custom one', 'two']);
  await press('Ja');
  expect(seen.result).toBe(true);
});
