import { dismissed, failed, resolved, tell } from '../outcomes';

/** How long a silent shell is waited for. */
const CAP = 1000;

/** What the design says of one modal. */
export class Modal {
  state = 'waiting';
  /** The save or check that is under way. */
  busy = undefined;
  cancels = [];

  constructor(model, { name, kind, options, validate, flow }) {
    Object.assign(this, { model, name, kind, options, validate, flow, text: name });
  }

  get isOpen() {
    return this.state === 'opening' || this.state === 'open';
  }

  get pending() {
    return Boolean(this.validation) || this.busy?.what === 'onSubmit';
  }

  /** A validation message, or else what the last save threw. */
  get error() {
    return this.problem ?? this.failure;
  }

  get isSilent() {
    return this.options.shell === 'silent';
  }

  after(ms, fire) {
    this.cancels.push(this.model.agenda.after(ms, fire));
  }

  show() {
    if (this.code?.how === 'throw') return this.end(failed('load'));
    this.state = 'opening';
    this.model.raise(this);
    if (this.options.timeout < Infinity) this.after(this.options.timeout, () => this.end(dismissed('timeout')));
    if (this.kind === 'broken') return this.crash();
    this.model.everShown.push(this);
    if (this.isSilent) this.after(CAP, () => this.entered());
    else this.entered();
  }

  entered() {
    if (this.state !== 'opening') return;
    this.state = 'open';
    this.model.callBack(this, 'onOpened');
  }

  exited() {
    if (this.state === 'closing' && this.options.closeDelay === undefined) this.close();
  }

  crash() {
    if (!this.model.screen.includes(this)) return;
    // Once the outcome is fixed, no promise is left to reject.
    if (this.outcome) this.model.heard.push('onError crash');
    this.end(failed('crash'), true);
  }

  answer(value) {
    if (!this.isOpen || this.pending) return;
    this.problem = undefined;
    if (!this.validate) return this.submit(value);
    const judge = (how) => {
      this.validation = undefined;
      if (how === 'throw') this.model.heard.push('onError validate');
      if (how === 'yes') this.submit(value);
      else this.problem = how === 'no' ? 'invalid' : 'validate';
    };
    if (this.validate.manner === 'even') judge(value % 2 === 0 ? 'yes' : 'no');
    else this.validation = this.model.work.start(`${this.validate.of} validate`, judge);
  }

  submit(value) {
    if (!this.options.onSubmit) return this.end(resolved(value));
    this.failure = undefined;
    this.model.heard.push(`${this.name} onSubmit ${value}`);
    this.begin('onSubmit', this.options.onSubmit, (how) => {
      if (how === 'throw') this.failure = 'onSubmit';
      else this.end(resolved(value));
    });
  }

  /** The user's dismissal, or Back. */
  request(reason) {
    if (!this.isOpen || this.busy) return;
    const grant = () => (reason === 'back' && this.flow?.back(this)) || this.end(dismissed(reason));
    if (reason === 'escape' && (this.options.closeOnEscape === false || this.model.top !== this)) return;
    if (reason === 'backdrop' && (this.options.closeOnBackdrop === false || this.model.top !== this)) return;
    if (!this.options.beforeDismiss) return grant();
    this.model.heard.push(`${this.name} beforeDismiss ${reason}`);
    this.begin('beforeDismiss', this.options.beforeDismiss, (how) => {
      if (how === 'throw') this.model.heard.push('onError beforeDismiss');
      if (how === 'yes') grant();
    });
  }

  begin(what, manner, then) {
    // Saving and checking are part of `open`, so they cut the entrance short.
    this.entered();
    this.interrupt();
    const end = (how) => {
      this.busy = undefined;
      then(how);
    };
    if (manner !== 'slow' && manner !== 'ask') return end({ refuse: 'no', throw: 'throw' }[manner] ?? 'yes');
    const busy = { what };
    this.busy = busy;
    if (manner === 'slow') busy.work = this.model.work.start(`${this.name} ${what}`, end);
    else {
      busy.question = this.model.ask(`${this.name}?`);
      busy.question.whenClosed = ({ status, value }) => {
        if (this.busy === busy) end(status === 'failed' ? 'throw' : value ? 'yes' : 'no');
      };
    }
  }

  interrupt() {
    const { what, work, question } = this.busy ?? {};
    this.busy = undefined;
    if (work) work.abandoned = true;
    if (what) this.model.heard.push(`${this.name} ${what} aborted`);
    question?.end(dismissed('abort'));
  }

  /** With `atOnce` there is no exit: nothing is left to play it on. */
  end(outcome, atOnce = false) {
    if (this.outcome) return atOnce && this.close();
    this.outcome = outcome;
    for (const cancel of this.cancels) cancel();
    this.interrupt();
    if (this.validation) this.validation.abandoned = true;
    const exits = this.isOpen && !atOnce;
    this.state = 'closing';
    if (exits) this.model.callBack(this, 'onClosing', tell(outcome));
    this.flow?.stepEnded(this);
    const wait = this.options.closeDelay ?? (this.isSilent ? CAP : undefined);
    if (exits && wait !== undefined) this.after(wait, () => this.close());
    else this.close();
  }

  close() {
    if (this.state === 'closed') return;
    for (const cancel of this.cancels) cancel();
    this.state = 'closed';
    this.model.remove(this);
    this.model.callBack(this, 'onClosed', tell(this.outcome));
    this.model.later.push(() => this.whenClosed?.(this.outcome));
  }
}
