import * as xstateReact from '@xstate/react';
import * as library from 'modal-machine';
import * as react from 'react';
import * as jsx from 'react/jsx-runtime';
import * as xstate from 'xstate';

/** What the manual's samples import, with `changes` in place of some of the library's exports. */
export const packagesWith = (changes = {}) => ({
  'modal-machine': { ...library, ...changes },
  '@xstate/react': xstateReact,
  'react/jsx-runtime': jsx,
  react,
  xstate,
});
