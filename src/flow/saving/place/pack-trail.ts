// Packs the context of a `setupFlow` flow, and marks each visit whose answer is not whole.
import { type Plan, planOf } from '../../path/plan.js';
import { type Edit, type FlowContext, lacksAnswer, type Trail, type Visit } from '../../path/trail.js';
import { contentOf } from '../../steps/kinds.js';
import type { Packed, Packer } from '../values/packer.js';

interface Tools {
  readonly packer: Packer;
  reportLoss(trouble: string): void;
}

export function reportLosses({ losses }: Packed, name: string, tools: Tools) {
  // The first will do: a table of class instances has one in each row.
  const loss = losses.find(({ kind }) => kind);
  if (loss) tools.reportLoss(`\`${name}${loss.path}\` is ${loss.kind}, so a reload will ask for it again.`);
}

function packError(error: unknown, place: string, { packer }: Tools) {
  packer.noteThrown(error);
  return error === undefined ? undefined : packer.pack(`${place} error`, error, true);
}

function packVisit(plan: Plan | undefined, { secret, ...visit }: Visit, above: string, tools: Tools): Visit {
  const place = `${above}/${visit.step}`;
  const logic = plan?.steps.get(visit.step)?.logic;
  const trail = visit.trail && packTrail(planOf(logic), visit.trail, place, tools);
  // A nested flow's output may be made from a secret in any way, and can be made again from its trail.
  const isWithheld = secret || (trail && lacksAnswer(trail.path));
  const pack = (value: unknown, isComputed?: boolean) =>
    value === undefined || isWithheld ? undefined : tools.packer.pack(place, value, isComputed);

  const answer = pack(visit.answer, !logic || !contentOf(logic));
  if (answer && !trail) reportLosses(answer, `answers.${visit.step}`, tools);
  const isWhole = answer ? answer.losses.length === 0 : visit.answer === undefined;
  const missing = visit.missing || !isWhole || undefined;
  return { ...visit, trail, answer, missing, draft: pack(visit.draft), error: packError(visit.error, place, tools) };
}

const packTrail = (plan: Plan | undefined, { path, undone }: Trail, place: string, tools: Tools): Trail => ({
  path: path.map((visit) => packVisit(plan, visit, place, tools)),
  undone: undone.map((visit) => packVisit(plan, visit, place, tools)),
});

function packEdit(plan: Plan, edit: Edit | undefined, place: string, tools: Tools): Edit | undefined {
  if (!edit?.before) return edit;
  const before = { ...edit.before, ...packTrail(plan, edit.before, place, tools) };
  // To give the edit up would then pass over a missing answer.
  return { ...edit, before: lacksAnswer([...before.path, ...before.undone]) ? undefined : before };
}

/** `isStep`: it is nested in another such flow, which can give it its input again. */
export function packContext(plan: Plan, context: FlowContext, place: string, tools: Tools, isStep: boolean) {
  const { input, failure, editing } = context;
  const { packer } = tools;
  return {
    ...context,
    ...packTrail(plan, context, place, tools),
    input: input === undefined || (isStep && packer.secrets) ? undefined : packer.pack(`${place} input`, input, true),
    failure: failure && { error: packError(failure.error, place, tools) },
    editing: packEdit(plan, editing, place, tools),
  };
}
