import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { createModals, ModalProvider } from 'modal-machine/native';
import { Fragment } from 'react';

jest.useFakeTimers();

/** Console errors and warnings. A test fails if it leaves any here. */
export const problems = [];

beforeEach(() => {
  for (const level of ['warn', 'error']) console[level] = (...line) => problems.push(line.join(' '));
});
// Animated causes this one, since Jest's View is a class.
const isFromMock = (problem) => /deprecated in StrictMode.*findNodeHandle/s.test(problem);
afterEach(() => expect(problems.splice(0).filter((problem) => !isFromMock(problem))).toEqual([]));

/** Lets time pass a frame or two at a time, so that React renders between timers. By default all comes to rest. */
export async function pass(milliseconds = 800) {
  for (let passed = 0; passed <= milliseconds; passed += 20) {
    await act(() => jest.advanceTimersByTimeAsync(passed === 0 ? 0 : 20));
  }
}

/** Does something to the app, and lets time pass. It gives what `work` gave, boxed, since that may be a promise. */
export async function run(work, milliseconds) {
  const seen = { result: 'pending' };
  await act(async () => {
    seen.handle = work();
    Promise.resolve(seen.handle).then(
      (result) => Object.assign(seen, { result }),
      (error) => Object.assign(seen, { result: { rejected: error.message } }),
    );
  });
  await pass(milliseconds);
  return seen;
}

export function start({ children, provider, wrapper = Fragment, ...config } = {}) {
  const modals = createModals(config);
  const app = (inner) => (
    <ModalProvider modals={modals} {...provider}>
      {inner}
    </ModalProvider>
  );
  const { rerender } = render(app(children), { wrapper });
  return { modals, rerender: (inner) => rerender(app(inner)) };
}

export const button = (name) => screen.getByRole('button', { name });
export const press = (name, milliseconds) => run(() => fireEvent.press(button(name)), milliseconds);
export const type = (text) => run(() => fireEvent.changeText(input(), text), 0);

const hosts = (name) => screen.UNSAFE_root.findAll((node) => node.type === name);
export const input = () => hosts('TextInput').at(-1);
export const windows = () => hosts('Modal');
export const pressBack = () => run(() => windows().at(-1).props.onRequestClose());

/** The headings of all modals, covered ones too, lowest first. */
export const titles = () =>
  hosts('Text')
    .filter(({ props }) => props.role === 'heading')
    .map(({ props }) => props.children);

export const deferred = () => {
  const ends = {};
  return Object.assign(new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })), ends);
};
