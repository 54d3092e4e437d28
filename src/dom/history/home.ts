/** A spare entry has this key in its state, with the URL of the entry below it. The rest of the state is the router's. */
const MARK = 'modal-machine';

/** Firefox before 147 and Safari before 26.2 have none. */
export const navigationApi = () => (window as { navigation?: Navigation }).navigation;

const markOf = (state = history.state): string | undefined => state?.[MARK];

/** Holds a state that has no keys to put ours beside, such as `null` or a string. */
const BARE = 'modal-machine.state';

const marked = (state: unknown, below: string) => ({
  ...(state?.constructor === Object ? state : { [BARE]: state }),
  [MARK]: below,
});

function unmarked(state: unknown) {
  if (!markOf(state)) return state;
  const { [MARK]: _, [BARE]: bare = {}, ...rest } = state as Record<string, unknown>;
  return Object.keys(rest).length > 0 ? rest : bare;
}

// Routers wrap these on `history` itself, and would take our writes for navigations.
const push = (state: unknown) => History.prototype.pushState.call(history, state, '');
const replace = (state: unknown, url?: string) => History.prototype.replaceState.call(history, state, '', url);
export const go = (delta: number) => History.prototype.go.call(history, delta);

const look = () => ({
  url: location.href,
  state: unmarked(history.state),
  below: markOf(),
  key: navigationApi()?.currentEntry?.key,
});

export const isOnSpare = () => Boolean(markOf());

/** Whether the Navigation API will announce a Back, and it will stay in this document. */
export function hasEntryBelow() {
  const navigation = navigationApi();
  return Boolean(navigation?.entries()[(navigation.currentEntry?.index ?? 0) - 1]?.sameDocument);
}

/** Changes nothing, but ends the wait of a tool that has pressed Back for a user, such as Playwright's `goBack`. */
export const restate = () => replace(history.state);

/** The state to write in place of a router's. Its push takes the spare entry for itself; its replace leaves it a spare. */
export function stateToWrite(state: unknown, isPush: boolean) {
  const below = markOf();
  return below && !isPush ? marked(unmarked(state), below) : unmarked(state);
}

/** Remembers the entry that the router believes current, while the browser is elsewhere. */
export function createHome() {
  let home = look();
  let scroll: ScrollToOptions | undefined;
  const note = () => {
    home = look();
  };

  return {
    note,
    isCurrent: () => (home.key ? home.key === look().key : home.url === location.href && home.below === markOf()),
    isSpare: () => Boolean(home.below),
    isJustAbove: () => !isOnSpare() && home.below === location.href,
    isCopied: () => isOnSpare() && !home.below && home.url === location.href,

    pushSpare() {
      push(marked(history.state, location.href));
      note();
    },
    renewSpare() {
      replace(marked(home.state, home.url));
      note();
    },
    leaveSpare() {
      note();
      scroll = { left: scrollX, top: scrollY, behavior: 'instant' };
      go(-1);
    },
    /** What the router wrote to the spare was meant for the entry below it. */
    takeOverFromSpare() {
      replace(home.state, home.url);
      note();
    },
    restoreScroll() {
      if (scroll && (scroll.left !== scrollX || scroll.top !== scrollY)) scrollTo(scroll);
      scroll = undefined;
    },
    return() {
      // A newer move aborts this one, and is heard of in its turn.
      if (home.key)
        navigationApi()
          ?.traverseTo(home.key)
          .committed?.catch(() => {});
      else go(1);
    },
    /** Makes the current entry look like home, until the function that it gives is called. */
    disguise() {
      const { state } = history;
      const { href } = location;
      replace(home.state, home.url);
      return () => replace(state, href);
    },
  };
}

export type Home = ReturnType<typeof createHome>;
