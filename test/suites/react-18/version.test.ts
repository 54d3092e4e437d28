import { version as react } from 'react';
import { version as reactDom } from 'react-dom';
import { expect, test } from 'vitest';
import { stepNamed } from '../../rig/react';

test('React and React DOM are version 18', () => {
  expect([react, reactDom]).toEqual([expect.stringMatching(/^18\./), expect.stringMatching(/^18\./)]);
});

// The rig lies outside this folder, as the React suite does. React 19 marks its elements `react.transitional.element`.
test("files outside this folder get React 18 too, and not the project's own React", () => {
  expect(stepNamed('Any')({}).$$typeof).toBe(Symbol.for('react.element'));
});
