import { describe } from 'vitest';
import { inChromium } from '../rig/chromium';
import { testFirstLoad } from './first-load';

const rig = inChromium(new URL('pages/main.tsx', import.meta.url), { production: true });

describe('the lazy entry in a Vite build', () => {
  testFirstLoad(
    () => rig.browser.newPage(),
    () => rig.site.url,
  );
});
