import { expect } from 'vitest';
import { forKits } from '../rig';

export default forKits(
  (test) => {
    test('the devtools take presses and keys beside the dialog, which stays open and keeps its focus', async (app) => {
      const { keyboard } = app.page;
      const button = (name, state = {}) => app.page.getByRole('button', { name, ...state });
      await app.run(() => render({ children: createElement(ModalDevtools) }));
      await button(/^Modals/).waitFor();
      await app.show('A');
      await app.field('A').click();

      await button(/^Modals/).click();
      await button('Queue').click();
      await button('Queue', { expanded: false }).waitFor();
      await keyboard.type('one');

      for (const key of ['Control+Alt+M', 'Tab', 'Tab', 'Enter']) await keyboard.press(key);
      await button('Stack', { expanded: false }).waitFor();
      await app.escape();
      await keyboard.type(' two');
      expect(await app.field('A').inputValue()).toBe('one two');

      await button(/^Modals/).click();
      await app.stackIs('idle');
      await app.escape();
      expect(await app.result('A')).toMatchObject({ reason: 'escape', page: app.untouched });
    });
  },
  { modes: ['shell'] },
);
