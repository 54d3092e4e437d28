const among = (candidates, pick) => candidates.at(-1 - (pick % candidates.length));

/** Mostly something that is live, the newest most often; now and then anything that ever was. */
function choose(live, all, pick) {
  if (pick >= 22) return among(all, pick);
  return pick < 10 ? live.at(-1) : among(live, pick);
}

const compact = (object) =>
  Object.fromEntries(
    Object.entries(object)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [name, typeof value === 'object' ? compact(value) : value]),
  );

function onModal({ pick, ...command }, model, wanted = (modal) => !modal.outcome) {
  const target = choose(model.screen.filter(wanted), model.everShown, pick);
  return target && { ...command, on: target.name };
}

/** Joining one kind of content with a call for another has no meaning that the design defines. */
function withFittingKey(command, model) {
  const holder = model.holderOf(command.options.key, command.do === 'run' || undefined);
  const clashes =
    holder && command.options.onDuplicate !== 'replace' && holder.kind !== (command.content ?? command.flow);
  return clashes ? { ...command, options: { ...command.options, key: undefined } } : command;
}

function target(command, model) {
  switch (command.do) {
    case 'open': {
      return {
        ...withFittingKey(command, model),
        name: `m${model.calls.length}`,
        validate: command.content === 'prompt' ? command.validate : undefined,
        within: command.within === undefined ? undefined : among(model.screen, command.within)?.name,
      };
    }
    case 'run':
      return { ...withFittingKey(command, model), name: `f${model.calls.length}` };
    case 'answer':
    case 'cancel':
    case 'fail':
    case 'crash':
      return onModal(command, model);
    case 'back':
    case 'send':
      return onModal(command, model, (modal) => modal.flow && !modal.outcome);
    case 'report': {
      const action = onModal(command, model, (modal) => modal.state !== 'open');
      return action && { ...action, what: model.shown(action.on).state === 'opening' ? 'entered' : 'exited' };
    }
    case 'finish': {
      const work = among(model.work.unfinished, command.pick);
      return work && { do: 'finish', work: work.name, how: command.how };
    }
    case 'handle': {
      const { pick, ...rest } = command;
      const call = choose(
        model.calls.filter(({ entry }) => entry.state !== 'closed'),
        model.calls,
        pick,
      );
      return call && !(call.entry.isFlow && rest.method === 'update') && { ...rest, on: call.name };
    }
    case 'mount':
      return !model.mounted && command;
    case 'unmount':
      return model.mounted && command;
    default:
      return command;
  }
}

/** Turns a random command into an action on something that the model knows by name, if there is such a thing. */
export function aim(command, model) {
  const action = target(command, model);
  return action ? compact(action) : undefined;
}
