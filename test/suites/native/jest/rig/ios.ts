// Importing this puts React Native's real Modal.js over a model of UIKit, and fails a test that UIKit would.
import { cleanup } from '@testing-library/react-native';
import { pass } from './app';
import { uikit } from './uikit';

jest.unmock('react-native/Libraries/Modal/Modal');
jest.mock('react-native/Libraries/Modal/RCTModalHostViewNativeComponent', () => require('./uikit'));
jest.mock('react-native/Libraries/ReactNative/AppContainer', () => ({ default: ({ children }) => children }));

afterEach(async () => {
  await pass();
  cleanup();
  await pass();
  uikit.log.length = 0;
  expect(uikit.refusals.splice(0)).toEqual([]);
  expect(uikit.depth).toBe(0);
});

export { uikit };
