import { fireEvent, screen } from '@testing-library/react-native';
import { AccessibilityInfo, Keyboard } from 'react-native';
import { button, deferred, press, pressBack, run, start, windows } from './rig/app';
import { wizard } from './rig/wizard';

const field = (name) => screen.getByLabelText(`Field of ${name}`);
const headings = () => screen.queryAllByRole('heading').map(({ props }) => props.children);
const said = () => AccessibilityInfo.announceForAccessibility.mock.calls.flat();

beforeEach(() => jest.clearAllMocks());

test('a flow keeps one panel, and a step that is returned to is as it was left', async () => {
  const { modals } = start();
  const seen = await run(() => modals.run(wizard(['One', 'Two', 'Three'])));
  const panel = screen.getByTestId('modal-panel');
  await run(() => fireEvent.changeText(field('One'), 'typed'), 0);
  await press('Save One');
  expect(headings()).toEqual(['Two']);
  expect(screen.queryByLabelText('Field of One')).not.toBeOnTheScreen();

  await pressBack();
  expect(headings()).toEqual(['One']);
  expect(field('One').props.value).toBe('typed');
  for (const name of ['One', 'Two']) await press(`Save ${name}`);
  expect(screen.getByTestId('modal-panel') === panel).toBe(true);
  await press('Save Three', 1500);
  expect(seen.result).toEqual({ One: 'typed', Two: '', Three: '' });
  expect(windows().length).toBe(0);
});

test('StepperLayout marks the current step, and goes to one that is pressed, behind or ahead', async () => {
  const { modals } = start({ provider: { labels: { stepDone: 'fertig' } } });
  await run(() => modals.run(wizard(['One', 'Two', 'Three'])));
  await press('Save One');
  expect(button('Page One')).toHaveAccessibilityValue({ text: 'fertig' });
  expect(button('Page Two')).toBeSelected();
  expect(button('Page Three')).toBeDisabled();
  await press('Page One');
  expect(headings()).toEqual(['One']);
  await press('Page Two');
  expect(headings()).toEqual(['Two']);
});

test('a change of step is announced, moves the screen reader, and puts the keyboard away', async () => {
  const { modals } = start();
  await run(() => modals.run(wizard(['One', 'Two'])));
  expect(said()).toEqual([]);
  const dismiss = jest.spyOn(Keyboard, 'dismiss');
  jest.clearAllMocks();
  await press('Save One');
  expect(said()).toEqual(['Page Two, Step 2 of 2']);
  expect(AccessibilityInfo.sendAccessibilityEvent).toHaveBeenCalledTimes(1);
  expect(dismiss).toHaveBeenCalledTimes(1);
});

test("a task keeps its step on screen through Android's Back, and its failure shows in that form", async () => {
  const { modals } = start();
  const work = deferred();
  await run(() => modals.run(wizard(['One', 'Two', 'task'], { work: () => work })));
  await press('Save One');
  await run(() => fireEvent.changeText(field('Two'), 'typed'), 0);
  await press('Save Two');
  await pressBack();
  expect(screen.getByText('Saving')).toBeOnTheScreen();
  expect(button('Page One')).toBeDisabled();
  await run(() => work.reject(new Error('Refused')));
  expect(screen.getByText('Refused')).toBeOnTheScreen();
  expect(field('Two').props.value).toBe('typed');
});

test('a flow that starts with a task shows progress, and says so once', async () => {
  const { modals } = start();
  const work = deferred();
  await run(() => modals.run(wizard(['task', 'One'], { work: () => work })));
  expect(screen.getByRole('progressbar', { name: 'Working…' })).toBeOnTheScreen();
  expect(said()).toEqual(['Working…']);
  await run(() => work.resolve());
  expect(headings()).toEqual(['One']);
  expect(screen.queryByRole('progressbar')).not.toBeOnTheScreen();
});

test("the flow's guard is asked about Android's Back only where that would end the flow", async () => {
  const { modals } = start();
  const options = { beforeDismiss: ({ modals }) => modals.confirm('Discard?') };
  const seen = await run(() => modals.run(wizard(['One', 'Two']), { options }));
  await press('Save One');
  await pressBack();
  expect(headings()).toEqual(['One']);
  await pressBack();
  expect(headings()).toEqual(['Discard?']);
  expect(windows().length).toBe(1);
  await press('OK', 1500);
  expect(seen.result).toBe(null);
});

test('with no shell, the layout and its steps render in place', async () => {
  const { modals } = start();
  const seen = await run(() => modals.run(wizard(['One', 'Two']), { options: { shell: null } }));
  await press('Save One');
  expect([headings(), windows().length]).toEqual([['Two'], 0]);
  await press('Page One');
  await press('Save One');
  await press('Save Two');
  expect(seen.result).toEqual({ One: '', Two: '' });
});
