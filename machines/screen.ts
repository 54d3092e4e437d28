import { and, assertEvent, assign, setup } from 'xstate';
import * as placement from './placement.js';

type ScreenEvent =
  | { type: 'layers'; host: string; layers: placement.Layer[] }
  | { type: 'shown' | 'dismissed' | 'unmounted'; host: string };

/** How long to wait for `onShow` or `onDismiss`. With no native animation they take a frame or two. */
export const NATIVE_CAP = 500;

const screenSetup = setup({
  types: {} as { context: placement.Screen; events: ScreenEvent; input: { isIos: boolean } },
  delays: { nativeCap: NATIVE_CAP },
  guards: {
    isIos: ({ context }) => context.isIos,
    reports: ({ context }) => context.reports,
    hasWindow: ({ context, event }) => context.windows.includes(event.host),
    isTopWindow: ({ context, event }) => context.windows.at(-1) === event.host,
    isLeavingWindow: ({ context, event }) => context.leaving === event.host,
    hasEmptyWindow: ({ context }) => placement.emptyWindow(context) !== undefined,
    nextNeedsWindow: ({ context }) => placement.opensWindow(context, placement.nextPlace(context)),
    nextCanJoin: ({ context }) => {
      const place = placement.nextPlace(context);
      return place !== undefined && !placement.opensWindow(context, place);
    },
  },
  actions: {
    updateLayers: assign(({ context, event }) => {
      assertEvent(event, 'layers');
      return placement.update(context, event.host, event.layers);
    }),
    dropLayers: assign(({ context, event }) => placement.update(context, event.host, [])),
    dropWindow: assign(({ context, event }) => placement.closeWindow(context, event.host)),
    placeNext: assign(({ context }) => placement.placeNext(context)),
    markLeaving: assign({ leaving: ({ context }) => placement.emptyWindow(context) }),
    clearLeaving: assign({ leaving: undefined }),
    closeEmptyWindow: assign(({ context }) => placement.closeWindow(context, placement.emptyWindow(context))),
    noteReport: assign({ reports: true }),
    // The native provider gives this.
    warnOfRefusal() {},
  },
});

/**
 * Decides when each native `Modal`, or window, comes and goes. iOS ignores a presentation or dismissal that starts
 * during another, which leaves the app frozen under an empty window. So there is one at a time, and modals that
 * overlap share a window.
 */
export const screenMachine = screenSetup.createMachine({
  id: 'screen',
  context: ({ input }) => ({ layers: [], windows: [], isIos: input.isIos, reports: false }),
  initial: 'steady',
  on: {
    layers: { actions: 'updateLayers' },
    shown: { guard: 'isIos', actions: 'noteReport' },
    unmounted: [
      // An unmounted window is dismissed too, but no one is left to say when.
      { guard: and(['hasWindow', 'reports']), target: '.dismissing', actions: ['dropLayers', 'dropWindow'] },
      { guard: 'hasWindow', target: '.steady', actions: ['dropLayers', 'dropWindow'] },
      { actions: 'dropLayers' },
    ],
  },
  states: {
    steady: {
      always: [
        { guard: 'nextCanJoin', actions: 'placeNext' },
        {
          guard: and(['hasEmptyWindow', 'reports']),
          target: 'dismissing',
          actions: ['markLeaving', 'closeEmptyWindow'],
        },
        { guard: 'hasEmptyWindow', actions: 'closeEmptyWindow' },
        { guard: and(['nextNeedsWindow', 'isIos']), target: 'presenting', actions: 'placeNext' },
        { guard: 'nextNeedsWindow', actions: 'placeNext' },
      ],
    },
    presenting: {
      always: { guard: 'nextCanJoin', actions: 'placeNext' },
      on: { shown: { guard: 'isTopWindow', target: 'steady', actions: 'noteReport' } },
      after: { nativeCap: [{ guard: 'reports', target: 'steady', actions: 'warnOfRefusal' }, { target: 'steady' }] },
    },
    dismissing: {
      exit: 'clearLeaving',
      on: { dismissed: { guard: 'isLeavingWindow', target: 'steady' } },
      after: { nativeCap: 'steady' },
    },
  },
});
