// @vitest-environment happy-dom
import { describeWithNoPolyfill } from './no-polyfill';

describeWithNoPolyfill('happy-dom');
