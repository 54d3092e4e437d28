// A shape as a real flow, rendered by a real provider.
import { createModals, defineTask, ModalProvider, setupFlow, useFlow } from 'modal-machine';
import { Fragment, StrictMode, useLayoutEffect } from 'react';
import { nameOf, Planned } from '../outcomes';
import { Clock } from '../real/clock';
import { digest, isOdd, skips } from './shapes';

const branches = (to, otherwise, test) => [{ when: test, to }, { to: otherwise }];

function toFlow(app, { steps, start }) {
  const order = steps.map(({ name }) => name);
  const logicOf = ({ name, kind, inner }) =>
    inner ? toFlow(app, inner) : kind === 'task' ? defineTask((facts) => app.startWork(`${name} ${facts}`)) : Step;
  const routeOf = (step, index) => {
    const { name, kind, branch, skip, onError, onDismiss, back, fresh, submits } = step;
    const options = {
      beforeDismiss: ({ reason }) => app.askToLeave(`${name} ${reason}`),
      onSubmit: submits && (() => app.startWork(`${name} submit`)),
    };
    return {
      props: (arrival) => (kind === 'modal' ? { app, name, facts: digest(before(arrival, name)) } : digest(arrival)),
      options: kind === 'modal' ? options : undefined,
      next: branch && branches(branch, order[index + 1] ?? 'end', ({ answer }) => isOdd(answer)),
      skip: skip && ((arrival) => skips(step, arrival, app.world)),
      ...{ onError, onDismiss, back, fresh },
    };
  };
  return setupFlow({ steps: Object.fromEntries(steps.map((step) => [step.name, logicOf(step)])) }).createFlow({
    id: `from ${order[0]}`,
    order,
    initial: start && branches(start, order[0], ({ input }) => isOdd(input)),
    routes: Object.fromEntries(steps.map((step, index) => [step.name, routeOf(step, index)])),
    layout: app.layout && app.Layout,
    output: digest,
  });
}

/** Without a step's own answer, which it is also given after `onError`. */
export const before = ({ input, answers: { ...answers } }, name) => {
  delete answers[name];
  return { input, answers };
};

function Step({ app, name, facts, modal }) {
  const flow = useFlow();
  useLayoutEffect(() => {
    const shown = { name, facts, modal, flow };
    app.shown.add(shown);
    return () => void app.shown.delete(shown);
  });
  return <h2>{name}</h2>;
}

export class FlowApp {
  faults = [];
  heard = [];
  shown = new Set();
  layouts = 0;
  world = false;
  clock = new Clock();
  modals = createModals({ onError: (error) => this.faults.push(`onError: ${error.stack}`) });

  constructor(config, screen) {
    Object.assign(this, config, { screen });
    const Mode = config.strict ? StrictMode : Fragment;
    screen.render(
      <Mode>
        <ModalProvider modals={this.modals} shell={null} />
      </Mode>,
    );
  }

  Layout = ({ flow, children }) => {
    useLayoutEffect(() => {
      this.control = flow;
    });
    return <main>{children}</main>;
  };

  startWork(name) {
    if (this.work) this.faults.push(`"${name}" starts while other work runs`);
    this.heard.push(`start ${name}`);
    return new Promise((resolve, reject) => {
      this.work = { resolve, reject };
    });
  }

  askToLeave(words) {
    this.heard.push(`ask ${words}`);
    return !this.refuses;
  }

  perform({ do: verb, value, to, by, refused }) {
    const [{ modal, flow } = {}] = this.shown;
    const control = this.layout ? this.control : flow;
    const { work } = this;
    this.refuses = refused;
    this.heard = [];
    if (verb === 'finish' || verb === 'fail') this.work = undefined;
    const deeds = {
      run: () => {
        const handle = this.modals.run(toFlow(this, this.shape), { input: this.input });
        handle.catch(() => {});
        handle.outcome.then(({ status, value, reason, error }) => {
          this.ending = `${status} ${value ?? reason ?? nameOf(error)}`;
        });
      },
      answer: () => modal.resolve(value),
      reject: () => modal.reject(new Planned(value)),
      finish: () => work.resolve(value),
      fail: () => work.reject(new Planned(value)),
      type: () => modal.keepDraft(value),
      dismiss: () => modal.dismiss(),
      back: () => (by === 'modal' ? modal : control)?.back(),
      goTo: () => control?.goTo(to),
      edit: () => control?.edit(to),
      flip: () => {
        this.world = !this.world;
      },
    };
    deeds[verb]();
    return this.clock.advance(0);
  }

  async dispose() {
    this.modals.stop();
    this.screen.render(null);
    await this.clock.advance(2000);
    this.clock.restore();
  }
}
