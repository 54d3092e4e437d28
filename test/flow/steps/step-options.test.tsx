import { defineModal, setupFlow } from 'modal-machine';
import { expect, test, vi } from 'vitest';
import {
  answer,
  back,
  cancel,
  deferred,
  dismissed,
  mount,
  perform,
  SlowShell,
  Step,
  shown,
  stepNamed,
  titles,
} from '../../rig/react';

const flowWith = (route, second = stepNamed('second')) =>
  setupFlow({ steps: { first: stepNamed('first'), second } }).createFlow({
    id: 'pair',
    initial: 'first',
    routes: { first: { next: 'second' }, second: { next: 'end', ...route } },
  });

async function atSecondStep(flow, options, config) {
  const app = mount(config);
  const [handle] = await app.run(flow, options);
  await answer('first', 1);
  return { ...app, handle };
}

test("a step's guard is asked about Back, and its question skips the queue", async () => {
  const beforeDismiss = ({ modals, reason }) => modals.open(Step, { title: `Sure: ${reason}` });
  await atSecondStep(flowWith({ options: { beforeDismiss } }), {}, { defaults: { queue: true } });
  await back('second');
  await answer('Sure: back', false);
  expect(titles()).toEqual(['second']);
  await back('second');
  await answer('Sure: back', true);
  expect(titles()).toEqual(['first']);
});

test("a step's timeout during its guard's question ends the flow", async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const options = { timeout: 100, beforeDismiss: ({ modals }) => modals.confirm('Sure?') };
  const { handle } = await atSecondStep(flowWith({ options }));
  await cancel('second');
  await perform(() => vi.advanceTimersByTime(100));
  expect([await handle.outcome, titles()]).toEqual([dismissed('timeout'), []]);
});

test("Back is refused during a step's save, which aborting the flow aborts", async () => {
  const controller = new AbortController();
  const onSubmit = vi.fn(deferred);
  const { handle } = await atSecondStep(flowWith({ options: { onSubmit } }), { signal: controller.signal });
  await answer('second', 2);
  await back('second');
  expect(shown('second').pending).toBe(true);
  await perform(() => controller.abort());
  expect([await handle, onSubmit.mock.calls[0][1].signal.aborted, titles()]).toEqual([null, true, []]);
});

test("a lazy step keeps the flow's turn while it loads", async () => {
  const code = deferred();
  const { open } = await atSecondStep(
    flowWith({ props: { title: 'lazy' } }, defineModal({ id: 'lazy', load: () => code })),
  );
  await open('Queued', { queue: true });
  await perform(() => code.resolve(Step));
  expect(titles()).toEqual(['lazy']);
});

test('a keyed step that is opened again while it closes gets a new modal', async () => {
  const { handle } = await atSecondStep(flowWith({ options: { key: 'k', shell: SlowShell } }));
  const leaving = shown('second');
  await back('second');
  await answer('first', 1);
  expect(shown('second').id).not.toBe(leaving.id);
  await answer('second', 2);
  await perform(() => [shown('second').exited(), leaving.exited()]);
  expect(await handle).toEqual({ first: 1, second: 2 });
});

test('two runs whose steps share a key share the answer', async () => {
  const { run } = mount();
  const flow = setupFlow({
    steps: { login: defineModal({ id: 'login', component: stepNamed('login'), key: 'login' }) },
  }).createFlow({
    id: 'shared',
    initial: 'login',
    routes: { login: { next: 'end' } },
  });
  const [[a], [b]] = [await run(flow), await run(flow)];
  expect(titles()).toEqual(['login']);
  await answer('login', 'token');
  expect([await a, await b]).toEqual([{ login: 'token' }, { login: 'token' }]);
});
