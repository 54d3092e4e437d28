import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { button, describeEachMode, titles } from '../rig/react';

describeEachMode('built-ins', ({ start }) => {
  test('confirm gives true for OK and false for Cancel, once it is gone', async () => {
    const { modals, user } = start();
    const yes = modals.confirm('Sure?').then((answer) => [answer, titles()]);
    await user.click(await button('OK'));
    expect(await yes).toEqual([true, []]);
    const no = modals.confirm({ title: 'Sure?' });
    await user.click(await button('Cancel'));
    expect(await no).toBe(false);
  });

  test('prompt shows a validation message, and submits on Enter', async () => {
    const { modals, user } = start();
    const name = modals.prompt({ title: 'Name', validate: (text) => text.length < 3 && 'Too short' });
    await user.type(await screen.findByRole('textbox'), 'Al{Enter}');
    await screen.findByText('Too short');
    await user.keyboard('ma{Enter}');
    expect(await name).toBe('Alma');
  });
});
