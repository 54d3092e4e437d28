import * as resolvers from '@hookform/resolvers/zod';
import { screen, waitFor } from '@testing-library/react';
import * as library from 'modal-machine';
import * as React from 'react';
import * as jsx from 'react/jsx-runtime';
import * as hookForm from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import * as zod from 'zod';
import { button, describeEachMode, perform } from '../../rig/react';
import { runSample } from '../../rig/samples';

class EmailTaken extends Error {}

describeEachMode("the manual's wizard on react-hook-form", ({ start }) => {
  async function fillIn(createAccount) {
    const { modals, user } = start();
    const packages = {
      'modal-machine': { ...library, modals },
      react: React,
      'react/jsx-runtime': jsx,
      'react-hook-form': hookForm,
      '@hookform/resolvers/zod': resolvers,
      zod,
    };
    const { signUp } = runSample('recipes.md', 'zodResolver', packages, { createAccount, EmailTaken });
    const [handle] = await perform(signUp);
    await user.keyboard('a{Enter}');
    await screen.findByText('Enter an address.');
    await user.keyboard('@b.co{Enter}');
    await expectFocus('Name');
    await user.keyboard('Al{Enter}');
    await screen.findByText('Sign up as Al?');
    return { user, handle };
  }

  const expectFocus = (name) => waitFor(() => expect(document.activeElement.getAttribute('aria-label')).toBe(name));

  test('returns to the field that the server turns down, and from there straight to the review', async () => {
    const createAccount = vi.fn().mockRejectedValueOnce(new EmailTaken());
    const { user, handle } = await fillIn(createAccount);
    await user.click(await button('Sign up'));
    await expectFocus('Email');
    expect(screen.getByRole('alert').textContent).toBe('That address is taken.');
    await user.keyboard('m{Enter}');
    await user.click(await button('Sign up'));
    await waitFor(() => expect(screen.queryByRole('dialog')).toBe(null));
    expect((await handle).review).toEqual({ email: 'a@b.com', name: 'Al' });
    expect(createAccount).toHaveBeenCalledTimes(2);
  });

  test('sends nothing when the stepper has passed over a field that is no longer valid', async () => {
    const createAccount = vi.fn();
    const { user } = await fillIn(createAccount);
    await user.click(await button('Name'));
    await expectFocus('Name');
    await user.clear(screen.getByRole('textbox'));
    await user.click(await button('Review'));
    await user.click(await button('Sign up'));
    await expectFocus('Name');
    expect(screen.getByRole('alert').textContent).toBe('Enter a name.');
    expect(createAccount).not.toHaveBeenCalled();
  });
});
