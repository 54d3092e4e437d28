// One file for all scenarios, so that each kit is loaded once: that takes longer than a scenario does.
import { describeEachKit } from './rig';
import defaultShell from './scenarios/default-shell';
import devtools from './scenarios/devtools';
import dismissal from './scenarios/dismissal';
import drawer from './scenarios/drawer';
import flows from './scenarios/flows';
import guard from './scenarios/guard';
import lifecycle from './scenarios/lifecycle';
import options from './scenarios/options';
import stack from './scenarios/stack';
import strayInput from './scenarios/stray-input';
import views from './scenarios/views';
import wizard from './scenarios/wizard';

describeEachKit([
  lifecycle,
  dismissal,
  guard,
  stack,
  strayInput,
  flows,
  drawer,
  options,
  defaultShell,
  views,
  devtools,
  ...wizard,
]);
