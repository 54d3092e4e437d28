import AsyncStorage from '@react-native-async-storage/async-storage';
import { screen } from '@testing-library/react-native';
import { confirmModal, defineTask, persistFlow, promptModal, setupFlow } from 'modal-machine/native';
import { deferred, input, press, run, start, titles, type } from './rig/app';

jest.mock('@react-native-async-storage/async-storage', () => require('@react-native-async-storage/async-storage/jest'));

test('a flow in AsyncStorage outlives the app, with its draft and a date, and saves once', async () => {
  const save = jest.fn(deferred);
  const steps = {
    today: defineTask(async () => new Date(7)),
    name: promptModal,
    save: defineTask(save),
    failed: confirmModal,
  };
  const flow = setupFlow({ steps }).createFlow({
    id: 'rename',
    order: ['today', 'name', 'save', 'failed'],
    routes: {
      name: { props: { title: 'New name' } },
      save: { onError: 'failed' },
      failed: { props: ({ error }) => ({ title: error.name }) },
    },
  });
  async function launch() {
    const { modals } = start();
    return run(() => modals.run(flow, { persist: persistFlow({ key: 'rename', storage: AsyncStorage }) }));
  }
  const relaunch = () => run(() => screen.unmount()).then(launch);

  await launch();
  await type('Borea');
  await relaunch();
  expect(input().props.value ?? input().props.defaultValue).toBe('Borea');
  await type('Borealis');
  await press('OK');
  const seen = await relaunch();
  expect([titles(), save.mock.calls.length]).toEqual([['InterruptedError'], 1]);
  await press('OK');
  expect(seen.result).toEqual({ today: new Date(7), name: 'Borealis', failed: true });
  expect(await AsyncStorage.getItem('rename')).toBe(null);
});
