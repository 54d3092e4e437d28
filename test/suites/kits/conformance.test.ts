// One file for all scenarios, so that each kit is loaded once: that takes longer than a scenario does.
import { describeEachKit } from './rig';
import defaultShell from './scenarios/default-shell';
import dismissal from './scenarios/dismissal';
import guard from './scenarios/guard';
import lifecycle from './scenarios/lifecycle';
import options from './scenarios/options';
import stack from './scenarios/stack';
import views from './scenarios/views';

describeEachKit([lifecycle, dismissal, guard, stack, options, defaultShell, views]);
