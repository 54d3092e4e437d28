import { screen } from '@testing-library/react-native';
import { AccessibilityInfo, Animated, NativeModules, Platform } from 'react-native';
import { pass, press, problems, run, start, titles } from './rig/app';

Platform.OS = 'android';

const timing = jest.spyOn(Animated, 'timing');
const spring = jest.spyOn(Animated, 'spring');
const configs = (spy) => spy.mock.calls.map(([, config]) => config);
const { startAnimatingNode } = NativeModules.NativeAnimatedModule;

afterEach(jest.clearAllMocks);

test('the entrance and exit run on the native driver, and the machine waits for both', async () => {
  const { modals } = start();
  const { handle } = await run(() => modals.alert('Hello'), 0);
  expect(handle.actor.getSnapshot().matches('opening')).toBe(true);
  await pass(100);
  expect(handle.actor.getSnapshot().matches('open')).toBe(true);
  await press('OK', 0);
  expect(titles()).toEqual(['Hello']);
  await pass(100);
  expect(titles()).toEqual([]);
  expect(startAnimatingNode).toHaveBeenCalled();
  expect(new Set(configs(timing).map(({ useNativeDriver }) => useNativeDriver))).toEqual(new Set([true]));
});

test('a spring plays the entrance, and the exit is timed', async () => {
  const { modals } = start();
  await run(() => modals.alert('Hello', { settings: { transition: { type: 'spring', damping: 2 } } }));
  await press('OK');
  expect(configs(spring)).toContainEqual({ toValue: 1, stiffness: 300, damping: 2, mass: 1, useNativeDriver: true });
  expect(configs(spring).filter(({ toValue }) => toValue === 0)).toEqual([]);
});

test.each([
  [400, undefined, 400],
  [3000, undefined, 800],
  [3000, 3000, 3000],
  [400, 50, 50],
])('a duration of %s with a closeDelay of %s gives an exit of %s ms', async (duration, closeDelay, exit) => {
  const { modals } = start();
  const easing = (fraction) => fraction;
  await run(() =>
    modals.alert('Hello', { closeDelay, settings: { transition: { type: 'timing', duration, easing } } }),
  );
  expect(configs(timing).at(-1)).toMatchObject({ toValue: 1, duration, easing });
  await press('OK');
  expect(configs(timing).at(-1)).toMatchObject({ toValue: 0, duration: exit, easing });
});

async function expectNoAnimation(modals, options) {
  const seen = await run(() => modals.confirm('Hello', options), 0);
  expect(screen.getByTestId('modal-panel')).toHaveStyle({ opacity: 1 });
  await press('OK', 0);
  expect(seen.result).toBe(true);
  expect(startAnimatingNode).not.toHaveBeenCalled();
}

test("animation: 'none' waits for no timer", () =>
  expectNoAnimation(start().modals, { settings: { animation: 'none' } }));

test('reduced motion skips the animation', async () => {
  AccessibilityInfo.isReduceMotionEnabled.mockResolvedValueOnce(true);
  const { modals } = start();
  await pass(0);
  await expectNoAnimation(modals);
});

test('reduced motion is followed when it is switched on later', async () => {
  const { modals } = start();
  const [, listener] = AccessibilityInfo.addEventListener.mock.calls.find(([name]) => name === 'reduceMotionChanged');
  await run(() => listener(true));
  await expectNoAnimation(modals);
});

test.each([
  [{ position: 'middle' }, '`settings.position` is "middle". Pass one of: center, top'],
  [{ animation: 'bounce' }, '`settings.animation` is "bounce". Pass one of: fade, zoom, slide, none.'],
  [{ transition: { duration: 100 } }, '`settings.transition.type` is undefined. Pass one of: timing, spring.'],
  [{ transition: { type: 'timing', duration: Number.NaN } }, 'duration` is NaN. Pass milliseconds from 0 up.'],
  [{ transition: { type: 'spring', damping: 0 } }, 'damping` is 0. Pass a number above 0.'],
])('the settings %j reject that handle alone', async (settings, message) => {
  const { modals } = start();
  await run(() => modals.alert('Sound'));
  const seen = await run(() => modals.alert('Faulty', { settings }));
  expect(seen.result.rejected).toContain(message);
  expect(titles()).toEqual(['Sound']);
  // React logs what a boundary catches.
  problems.length = 0;
});
