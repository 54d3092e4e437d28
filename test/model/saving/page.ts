// A page with no React, and a disk that outlives it.
import { createModals, defineTask, persistFlow } from 'modal-machine/core';
import { createCommands } from '../../../src/core/runtime/commands';
import { bindingOf } from '../../../src/core/runtime/create-manager';
import { tell } from '../../../src/core/runtime/entry';
import { createProviderOutlet } from '../../../src/core/runtime/outlets';

const turn = () => new Promise((resolve) => setImmediate(resolve));

export class Disk {
  /** `'writes'`, or `'all'` for removals too. */
  refuses = 'nothing';
  hasRefused = false;
  isHeld = false;
  /** It was given a write while another was on its way, so either might have come last. */
  hadRace = false;
  waiting = [];

  constructor(
    readonly isAsync = false,
    readonly items = new Map(),
    readonly onWrite = (_text) => {},
  ) {}

  /** A copy for a look at what a reload would find now. */
  copy() {
    return new Disk(false, new Map(this.items), this.onWrite);
  }

  /** What a page is given. Once that page is closed, its calls do nothing. */
  storageFor(page) {
    const method =
      (work, refusedIn) =>
      (...args) => {
        const call = () => {
          if (page.isClosed) return undefined;
          if (!refusedIn.includes(this.refuses)) return work(...args);
          this.hasRefused = true;
          throw new Error('Refused');
        };
        if (!this.isAsync) return call();
        return new Promise((resolve) => (this.isHeld ? this.waiting.push(resolve) : resolve())).then(call);
      };
    const write = (key, text) => {
      this.onWrite(text);
      this.items.set(key, text);
    };
    let isWriting = false;
    const setItem = (key, text) => {
      this.hadRace ||= isWriting;
      const result = method(write, ['writes', 'all'])(key, text);
      isWriting = this.isAsync;
      return result?.finally(() => {
        isWriting = false;
      });
    };
    return {
      getItem: method((key) => this.items.get(key), []),
      setItem,
      removeItem: method((key) => this.items.delete(key), ['all']),
    };
  }

  /** Lets the newest call through, which is the worst order for writes. */
  releaseOne() {
    this.waiting.pop()?.();
  }

  release() {
    this.isHeld = false;
    while (this.waiting.length > 0) this.releaseOne();
  }
}

const pages = new WeakMap();

/** A task that runs until its page ends it. */
export const taskNamed = (name) =>
  defineTask(
    (_, { modals }) =>
      new Promise((resolve, reject) => {
        const page = pages.get(bindingOf(modals).runtime);
        page.task = { name, resolve, reject };
        if (!page.isClosed) page.onTask(name);
      }),
  );

export class Page {
  isClosed = false;
  outcome;
  errors = [];
  /** The task that is running. */
  task;

  constructor(
    flow,
    disk,
    repeatable,
    readonly onTask = (_name) => {},
  ) {
    this.modals = createModals({ defaults: { closeDelay: 0 }, onError: (error) => this.errors.push(error) });
    this.runtime = bindingOf(this.modals).runtime;
    createProviderOutlet(this.runtime).attach();
    pages.set(this.runtime, this);
    const persist = persistFlow({ key: 'k', storage: disk.storageFor(this), repeatable });
    this.handle = this.modals.run(flow, { persist });
    this.handle.outcome.then((outcome) => {
      this.outcome = outcome;
    });
  }

  get entries() {
    return [...this.runtime.entries.values()].filter(({ kind, outcome }) => kind === 'modal' && !outcome);
  }

  /** The step that is showing, as its content sees it. */
  get step() {
    const entry = this.entries.find(({ step }) => step);
    if (!entry) return undefined;
    const { props, step, store } = entry;
    return { ...createCommands(this.runtime, entry), ...props, previous: step.previous, flow: store.getControl };
  }

  async settle() {
    for (;;) {
      await turn();
      const opening = this.entries.filter(({ actor }) => actor?.getSnapshot().matches('opening'));
      if (opening.length === 0) return;
      for (const entry of opening) tell(entry, { type: 'mounted', animated: false });
    }
  }

  endTask(end, value) {
    const { task } = this;
    this.task = undefined;
    task[end](value);
    return this.settle();
  }

  /** A reload runs no clean-up, so the storage is cut off first. */
  close() {
    this.isClosed = true;
    this.modals.stop();
  }
}
