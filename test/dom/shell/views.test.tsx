import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { button, deferred, describeEachMode, flush, peek } from '../../rig/react';

describeEachMode('the built-in views', ({ start }) => {
  test.each([
    ['alert', 'alertdialog'],
    ['confirm', 'alertdialog'],
    ['prompt', 'dialog'],
    ['choose', 'dialog'],
  ])('%s is a modal %s, named by its title and described by its message', async (name, role) => {
    const { modals } = start();
    modals[name]({ title: '<b>Title</b>', message: 'Message', choices: { one: 'One' } });
    const dialog = await screen.findByRole(role, { name: '<b>Title</b>', description: 'Message' });
    expect(dialog.getAttribute('aria-modal')).toBe('true');
  });

  test.each(['alert', 'confirm', 'prompt', 'choose'])(
    '%s shows progress, then the error, and can retry',
    async (name) => {
      const { modals, user } = start({ provider: { labels: { ok: 'Oui', pending: 'Patientez', error: 'Raté' } } });
      const save = deferred();
      const onSubmit = vi.fn().mockReturnValueOnce(save);
      const handle = modals[name]('Title', { onSubmit });
      const ok = await button('Oui');
      await user.tripleClick(ok);
      expect(onSubmit).toHaveBeenCalledTimes(1);
      expect(screen.getByRole('status').textContent).toBe('Patientez');
      expect([ok.getAttribute('aria-disabled'), ok.disabled, document.activeElement]).toEqual(['true', false, ok]);

      save.reject(undefined);
      expect((await screen.findByRole('alert')).textContent).toBe('Raté');
      expect(screen.queryByRole('status')).toBeNull();
      await user.click(ok);
      expect((await handle.outcome).status).toBe('resolved');
    },
  );

  test("a prompt's field is named by its label, or else by its title", async () => {
    const { modals } = start();
    modals.prompt({ title: 'Rename', label: 'New name' });
    await screen.findByRole('textbox', { name: 'New name' });
    modals.prompt('Project name');
    await screen.findByRole('textbox', { name: 'Project name' });
  });

  test('typing replaces the default value', async () => {
    const { modals, user } = start();
    const name = modals.prompt({ title: 'Rename', defaultValue: 'Apollo' });
    await screen.findByDisplayValue('Apollo');
    await user.keyboard('Gemini{Enter}');
    expect(await name).toBe('Gemini');
  });

  test('a text that is turned down stays, with focus and its message, until it is edited', async () => {
    const { modals, user } = start();
    modals.prompt({ title: 'Email', type: 'email', validate: () => 'Not an address' });
    await user.type(await screen.findByRole('textbox'), 'ada');
    await user.click(await button('OK'));
    const field = await screen.findByRole('textbox', { description: 'Not an address' });
    expect([field.value, field.getAttribute('aria-invalid'), document.activeElement]).toEqual(['ada', 'true', field]);
    await user.keyboard('@');
    expect([screen.queryByRole('alert'), field.getAttribute('aria-invalid')]).toEqual([null, null]);
  });

  test('a password never reaches the markup', async () => {
    const { modals, user } = start();
    modals.prompt({ title: 'Password', type: 'password' });
    await button('OK');
    await user.keyboard('hunter2');
    expect(screen.getByDisplayValue('hunter2').outerHTML).not.toContain('hunter2');
  });

  test("Safari's last keydown of a composition neither submits nor dismisses", async () => {
    const { modals } = start();
    const name = modals.prompt('Name');
    const field = await screen.findByRole('textbox');
    expect(fireEvent.keyDown(field, { key: 'Enter', keyCode: 229 })).toBe(false);
    fireEvent.keyDown(field, { key: 'Escape', keyCode: 229 });
    await act(flush);
    expect(await peek(name)).toBe('pending');
  });

  test('choose gives the key of the button, or null for Cancel', async () => {
    const { modals, user } = start();
    const props = { title: 'Leave?', choices: { save: 'Save', drop: 'Discard' }, cancelLabel: 'Stay' };
    for (const [label, answer] of Object.entries({ Discard: 'drop', Stay: null })) {
      const choice = modals.choose(props);
      await user.click(await button(label));
      expect(await choice).toBe(answer);
    }
  });
});
