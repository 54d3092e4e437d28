import type { AnyActorRef, AnyStateNode } from 'xstate';
import type { Direction, FlowStep } from '../../core/contract/flow-control.js';
import type { Outline } from '../steps/guides.js';
import { activeNodes, enteredWith, invokedBy, nameOf } from '../steps/invoked.js';
import { showsModals } from '../steps/kinds.js';
import { longestWay } from '../steps/longest-way.js';
import type { Level } from '../steps/step-link.js';

const isStep = (node: AnyStateNode) => invokedBy(node).some(({ logic }) => showsModals(logic));

const isDetour = (type: string) => /^(modal\.(back|dismissed)|xstate\.error)/.test(type);

/** The innermost states that a state's moves forward enter. `undefined` is the end of the machine. */
function statesAfter(node: AnyStateNode): (AnyStateNode | undefined)[] {
  const { parent, type, transitions, always = [] } = node;
  if (type === 'final' && !parent?.parent) return [undefined];
  const moves = [...transitions].flatMap(([event, candidates]) => (isDetour(event) ? [] : candidates));
  const entered = [...moves, ...always].flatMap(({ target = [] }) => target.flatMap(enteredWith));
  const own = entered.filter((state) => isStep(state) || Object.keys(state.states).length === 0);
  return own.length > 0 || !parent ? own : statesAfter(parent);
}

/** The path of a machine that keeps none itself. To show a step that is on it counts as a return. */
export class PlainPath {
  private visits: Level[] = [];
  private direction: Direction = 'forward';

  constructor(private readonly machine: AnyActorRef) {}

  get last() {
    return this.visits.at(-1);
  }

  /** Tells whether this is a return. */
  arrive(level: Level) {
    if (this.visits.some(({ child }) => child === level.child)) return false;
    const index = this.visits.findIndex(({ name }) => name === level.name);
    this.visits = [...(index < 0 ? this.visits : this.visits.slice(0, index)), level];
    this.direction = index < 0 ? 'forward' : 'back';
    return index >= 0;
  }

  outline(): Outline {
    const { machine, value } = this.machine.getSnapshot();
    const taken = this.visits.map(({ name }) => name);
    const from = this.last?.node ?? (activeNodes(machine.root, value).at(-1) as AnyStateNode);
    const way = longestWay(from, (way) => statesAfter(way.at(-1) as AnyStateNode), {
      isRepeat: (node) => taken.includes(nameOf(node)),
      lengthOf: (way) => way.filter(isStep).length,
    });
    const position = Math.max(taken.length, 1);
    const steps = [...new Set([...taken, ...way.filter(isStep).map(nameOf)])].map((name, index): FlowStep => {
      const status = index + 1 < position ? 'done' : index + 1 === position ? 'current' : 'ahead';
      return { name, title: name, status, canGoTo: false };
    });
    const answered = this.visits.filter(({ child }) => child.getSnapshot().status === 'done');
    const answers = Object.fromEntries(answered.map(({ name, child }) => [name, child.getSnapshot().output]));
    return { step: steps[position - 1]?.name ?? nameOf(from), position, steps, answers, direction: this.direction };
  }
}
