import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { describeEachMode, flush, peek } from '../rig/react';

/** What a user's own tests rely on, in whichever DOM they run. */
export function describeWithNoPolyfill(name) {
  describeEachMode(`the default shell in ${name}`, ({ start }) => {
    const page = <button type="button">Open</button>;

    test('it closes without a timer, and leaves the body as it was', async () => {
      vi.useFakeTimers();
      const { modals } = start({ children: page });
      const before = document.body.outerHTML;
      const answer = modals.confirm('Publish?', { settings: { position: 'bottom', swipeToDismiss: true } });
      await act(flush);
      expect(screen.getByRole('alertdialog').dataset.state).toBe('open');
      fireEvent.click(screen.getByRole('button', { name: 'OK' }));
      expect(await peek(answer)).toBe(true);
      expect(document.body.outerHTML).toBe(before);
    });

    test('focus moves in, wraps, and returns on Escape', async () => {
      const { modals, user } = start({ children: page });
      await user.click(screen.getByText('Open'));
      const answer = modals.confirm('Publish?');
      await screen.findByRole('alertdialog');
      const focused = () => document.activeElement.textContent;
      expect(focused()).toBe('OK');
      await user.tab();
      expect(focused()).toBe('Cancel');
      await user.keyboard('{Escape}');
      expect([await answer, focused()]).toEqual([false, 'Open']);
    });

    test('it works above an open <dialog>, and a click on the backdrop dismisses it', async () => {
      const { modals, user } = start({ children: <dialog open /> });
      const answer = modals.confirm('Publish?');
      await screen.findByRole('alertdialog');
      await user.click(document.querySelector('.mm-backdrop'));
      expect(await answer.outcome).toEqual({ status: 'dismissed', reason: 'backdrop' });
    });
  });
}
