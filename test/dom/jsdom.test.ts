import { describeWithNoPolyfill } from './no-polyfill';

describeWithNoPolyfill('jsdom');
