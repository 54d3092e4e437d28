// Takes the real flow and the model through the same actions, and compares them after each.
import { same } from '../play';
import { Expected } from './expected';

function compare(app, expected) {
  const { at, ending } = expected.path;
  same(
    app.faults.filter((fault) => !/(goTo|edit)\(/.test(fault)),
    [],
  );
  same({ heard: app.heard, ending: app.ending }, { heard: expected.heard, ending });
  const headings = [...document.querySelectorAll('h2')].map(({ textContent }) => textContent);
  const stays = at && (at.kind === 'modal' || app.layout) && expected.lastModal;
  same(headings, stays ? [stays] : []);
  if (!at) return;

  const [{ name, facts, modal, flow = app.control } = {}] = app.shown;
  if (at.kind === 'modal') same({ name, facts, position: modal.position, previous: modal.previous }, expected.step());
  if (!flow) return;
  const { steps, position, answers, pending } = flow;
  const control = expected.control();
  const taken = steps.slice(0, control.taken.length && position).map(({ name }) => name);
  same({ taken, answers, pending }, control);
  if (expected.isStale || at.kind === 'task') return;
  const listed = steps.map(({ name }) => name);
  same({ unlisted: expected.unavoidable().filter((name) => !listed.slice(position).includes(name)) }, { unlisted: [] });
  const canGoTo = steps.flatMap((step) => (step.canGoTo ? step.name : [])).sort();
  same({ canGoBack: modal.canGoBack, canGoTo }, expected.offers(listed));
}

/** Asks nothing of the model, and so holds even if that is wrong. */
function checkTasks({ heard }, action) {
  if (!['back', 'goTo', 'edit', 'type'].includes(action.do)) return;
  same({ started: heard.filter((words) => words.startsWith('start')) }, { started: [] });
}

export async function walk({ config, steps }, app, story) {
  const expected = new Expected(config);
  await app.perform({ do: 'run' });
  compare(app, expected);
  for (const command of steps) {
    const action = expected.path.at && expected.aim(command);
    if (!action) continue;
    story.push(action);
    expected.perform(action);
    action.at = `@${expected.path.at?.name}`;
    await app.perform(action);
    checkTasks(app, action);
    compare(app, expected);
  }
}
