// Work that the user waits for may itself wait for a queued modal. Whatever holds which manager, the modal shows.
import { act } from '@testing-library/react';
import { confirmModal, defineModal, defineTask, fromModal, promptModal, setupFlow } from 'modal-machine';
import { lazy } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createMachine, fromCallback, fromPromise } from 'xstate';
import { answer, cancel, deferred, flush, mount, peek, perform, Step, stepNamed, titles } from '../../rig/react';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));

async function wait(ms) {
  await act(() => vi.advanceTimersByTimeAsync(ms));
  await act(flush);
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const queued = (modals, title, options) => modals.open(Step, { title }, { queue: true, ...options });

const flowOf = (steps, config) => setupFlow({ steps }).createFlow({ id: 'flow', order: Object.keys(steps), ...config });

const taskBetween = (task, config) => async (app) => {
  await app.run(flowOf({ first: stepNamed('First'), task, last: stepNamed('Last') }, config));
  await answer('First');
};

/** Each starts `work` where the user has to wait for it. */
const WAITS = {
  onSubmit: (work) => async (app) => {
    await app.open('Form', { onSubmit: work });
    await answer('Form');
  },
  beforeDismiss: (work) => async (app) => {
    await app.open('Form', { beforeDismiss: work });
    await cancel('Form');
  },
  validate: (work) => async (app) => {
    await perform(() => app.modals.prompt({ title: 'Name', validate: work }));
    await perform(() => document.querySelector('form').requestSubmit());
  },
  'a task': (work) => taskBetween(defineTask(work)),
  'a task in a layout': (work) => taskBetween(defineTask(work), { layout: true }),
  'a promise actor': (work) => taskBetween(fromPromise(work)),
  'a task of a nested flow': (work) => taskBetween(flowOf({ task: defineTask(work) })),
  'a first task': (work) => (app) => app.run(flowOf({ task: defineTask(work) })),
  'a first task in a layout': (work) => (app) => app.run(flowOf({ task: defineTask(work) }, { layout: true })),
  'a first promise actor': (work) => (app) => app.run(flowOf({ task: fromPromise(work) })),
  "a step's onSubmit in a layout": (work) => async (app) => {
    await app.run(flowOf({ form: fromModal(stepNamed('Form'), { onSubmit: work }) }, { layout: true }));
    await answer('Form');
  },
};

describe.each(Object.entries(WAITS))('%s', (_, startWith) => {
  describe.each([false, true])('with defaults.queue %s', (queue) => {
    async function check(app, work, ms) {
      const ended = vi.fn();
      await startWith(() => work().then(() => void ended()))(app);
      await wait(ms);
      expect(titles().at(-1)).toBe('Offline');
      await answer('Offline');
      expect(ended).toHaveBeenCalledOnce();
      expect(app.errors).toEqual([]);
    }

    test('gets at once the queued modal that it asks the imported manager for', async () => {
      const app = mount({ defaults: { queue } });
      await check(app, () => queued(app.modals, 'Offline'), 0);
    });

    test('gets one that it asks for after other awaits', async () => {
      const app = mount({ defaults: { queue } });
      await check(app, () => sleep(100).then(() => queued(app.modals, 'Offline')), 400);
    });

    test('gets the steps of a queued flow', async () => {
      const app = mount({ defaults: { queue } });
      const inner = flowOf({ load: defineTask(() => sleep(10)), offline: stepNamed('Offline') });
      await check(app, () => sleep(100).then(() => app.modals.run(inner, { queue: true })), 800);
    });
  });
});

describe.each([
  ['its own manager', (_, tools) => tools.modals, 0],
  ['the imported manager', (app) => app.modals, 300],
])('a key that is already queued, opened through %s,', (_, managerOf, ms) => {
  test('shows, ahead of the rest of the queue', async () => {
    const app = mount();
    const onSubmit = async (_, tools) => {
      await sleep(0);
      await queued(managerOf(app, tools), 'Offline', { key: 'offline' });
    };
    const [form] = await app.open('Form', { onSubmit });
    await perform(() => queued(app.modals, 'News', { priority: 5 }));
    const [early] = await perform(() => queued(app.modals, 'Offline', { key: 'offline' }));
    await answer('Form', 'saved');
    await wait(ms);
    expect(titles()).toEqual(['Form', 'Offline']);
    await answer('Offline', 'seen');
    expect([await early, await form, titles()]).toEqual(['seen', 'saved', ['News']]);
  });

  test("shows when it is a flow's", async () => {
    const app = mount();
    const login = flowOf({ login: stepNamed('Login') }, { layout: true });
    await app.open('Form', { onSubmit: (_, tools) => managerOf(app, tools).run(login, { key: 'login' }) });
    await app.run(login, { key: 'login', queue: true });
    await answer('Form');
    await wait(ms);
    expect(titles()).toEqual(['Form', 'Login']);
  });
});

test('work that awaits a modal queued before it began gets it in the end', async () => {
  const app = mount();
  const [form] = await app.open('Form', { onSubmit: () => login });
  const [login] = await perform(() => queued(app.modals, 'Login'));
  await answer('Form', 1);
  await wait(4900);
  expect(titles()).toEqual(['Form']);
  await wait(100);
  await answer('Login');
  expect(await form).toBe(1);
});

test('a flow that waits for an event, which a queued modal would cause, gets it in the end', async () => {
  const app = mount();
  const listen = fromCallback(({ sendBack }) => void queued(app.modals, 'Login').then(() => sendBack({ type: 'in' })));
  const [flow] = await app.run(
    createMachine({
      initial: 'ask',
      states: {
        ask: { invoke: { src: fromModal(stepNamed('Ask')), onDone: 'listen' } },
        listen: { invoke: { src: listen }, on: { in: 'done' } },
        done: { type: 'final' },
      },
    }),
  );
  await answer('Ask');
  await wait(5000);
  await answer('Login');
  expect(await peek(flow)).toBe(undefined);
});

test('code that loads, or content that suspends, behind a queued modal gets it in the end', async () => {
  const app = mount();
  const load = () => queued(app.modals, 'Login').then(() => ({ default: stepNamed('Loaded') }));
  await perform(() => app.modals.open(defineModal({ id: 'lazy', load })));
  await wait(5000);
  await answer('Login');
  await answer('Loaded');

  const Suspending = lazy(async () => {
    await null;
    return { default: stepNamed(await queued(app.modals, 'Again')) };
  });
  await perform(() => app.modals.open(Suspending));
  await wait(5000);
  await answer('Again', 'Ready');
  await wait(1000);
  expect(titles()).toEqual(['Ready']);
});

test("a task's own `modals` skips the queue, and what it opened goes with the flow", async () => {
  const app = mount({ defaults: { queue: true } });
  const task = defineTask((_, { modals }) => modals.open(Step, { title: 'Offline' }));
  const [flow] = await app.run(flowOf({ first: stepNamed('First'), task }));
  await answer('First');
  expect(titles()).toEqual(['Offline']);
  await perform(() => flow.dismiss());
  expect(titles()).toEqual([]);
});

describe('the turn is kept', () => {
  test.each([false, true])('through a slow task against what was queued before it (layout %s)', async (layout) => {
    const app = mount();
    const steps = { first: stepNamed('First'), task: defineTask(() => sleep(3000)), last: stepNamed('Last') };
    await app.run(flowOf(steps, { layout }));
    await perform(() => queued(app.modals, 'News'));
    await wait(60_000);
    await answer('First');
    await wait(2900);
    expect(titles()).not.toContain('News');
    await wait(60_000);
    expect(titles()).toEqual(['Last']);
    await answer('Last');
    expect(titles()).toEqual(['News']);
  });

  test('against what was queued during an earlier, quick task', async () => {
    const app = mount();
    const [quick, slow] = [deferred(), deferred()];
    await app.run(
      flowOf(
        { quick: defineTask(() => quick), ask: stepNamed('Ask'), slow: defineTask(() => slow), ok: confirmModal },
        { routes: { ok: { props: 'Done?' } } },
      ),
    );
    await perform(() => queued(app.modals, 'News'));
    await wait(200);
    await perform(() => quick.resolve());
    await answer('Ask');
    await wait(3000);
    await perform(() => slow.resolve());
    expect(titles()).toEqual(['Done?']);
  });

  test('when a submit queues a modal for afterwards, and does not await it', async () => {
    const app = mount();
    await app.open('Form', { onSubmit: () => void queued(app.modals, 'Saved') });
    const seen = [];
    app.modals.actor.subscribe(({ context }) => seen.push(context.stack.length));
    await answer('Form');
    expect([titles(), Math.max(...seen)]).toEqual([['Saved'], 1]);
  });

  test('by a modal that waits for the user, with no timer left running', async () => {
    const app = mount();
    await perform(() => app.modals.open(promptModal, 'Name'));
    await perform(() => queued(app.modals, 'News'));
    await wait(2000);
    expect([titles(), vi.getTimerCount()]).toEqual([['Name'], 0]);
  });
});
