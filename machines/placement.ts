/** A modal, or a flow's curtain. */
export interface Layer {
  id: string;
  /** The provider's or scope's host that it belongs to. */
  home: string;
  /** The host whose window that one is rendered in, if any. */
  within: string | undefined;
  /** It has no shell, so it needs no window of ours. */
  bare: boolean;
  manager: object;
  // These two ask the manager, since hosts that change in one commit report one after another.
  isOpen(): boolean;
  rank(): number;
  /** What React renders for it. */
  element: unknown;
  /** Android's Back, and Escape on the web. */
  dismiss(reason: 'back' | 'escape'): void;
}

/** Where a layer renders, for good: moving it would lose its state. */
export interface Place {
  host: string;
  /** In the host's window, or else straight in its tree. */
  windowed: boolean;
}

/** The screen machine's context. The functions below read it, or give the part of it that changes. */
export interface Screen {
  /** Lowest first. One with no place is not rendered yet. */
  layers: (Layer & { place?: Place })[];
  /** The hosts whose native `Modal` is presented, lowest first. */
  windows: string[];
  /** The host whose window iOS is taking away. */
  leaving?: string;
  /** On iOS a window presents one other at most, and only from a view inside it. */
  isIos: boolean;
  /** Whether `onShow` has ever fired. Jest's stock `Modal` fires nothing, and is not worth waiting for. */
  reports: boolean;
}

const layersIn = ({ layers }: Screen, host: string) =>
  layers.filter(({ place }) => place?.windowed && place.host === host);

/** Takes a host's latest layers. One manager's are kept in its order, and the others' stay where they are. */
export function update({ layers }: Screen, home: string, given: Layer[]): Partial<Screen> {
  const latest = new Map(given.map((layer) => [layer.id, layer]));
  const merged = [
    ...layers
      .filter((layer) => layer.home !== home || latest.has(layer.id))
      .map((layer) => ({ ...layer, ...latest.get(layer.id) })),
    ...given.filter(({ id }) => !layers.some((layer) => layer.id === id)),
  ];
  const isKin = ({ manager }: Layer) => manager === given[0]?.manager;
  const ordered = merged.filter(isKin).sort((a, b) => a.rank() - b.rank());
  return { layers: merged.flatMap((layer) => (isKin(layer) ? ordered.splice(0, 1) : layer)) };
}

/** Where the first waiting layer goes, or nothing while it has to wait. */
export function nextPlace(screen: Screen): Place | undefined {
  const layer = screen.layers.find(({ place }) => !place);
  if (!layer) return undefined;
  const { home, within, bare } = layer;
  const top = screen.windows.at(-1);
  if (top === undefined) return { host: home, windowed: !bare };
  if (top === home) return { host: home, windowed: true };
  // That window is about to go.
  if (!layersIn(screen, top).some((below) => below.isOpen())) return undefined;
  const isAboveAll = screen.layers.indexOf(layer) > screen.layers.findLastIndex(({ place }) => place);
  const canPresent = isAboveAll && !screen.windows.includes(home) && (!screen.isIos || within === top);
  // Waiting instead could deadlock: the modal below may be awaiting this one.
  return { host: canPresent ? home : top, windowed: true };
}

export const opensWindow = ({ windows }: Screen, place: Place | undefined) =>
  Boolean(place?.windowed && !windows.includes(place.host));

export function placeNext(screen: Screen): Partial<Screen> {
  const next = screen.layers.find(({ place }) => !place);
  const place = nextPlace(screen);
  return {
    layers: screen.layers.map((layer) => (layer === next ? { ...layer, place } : layer)),
    windows: place && opensWindow(screen, place) ? [...screen.windows, place.host] : screen.windows,
  };
}

export const emptyWindow = (screen: Screen) =>
  (screen.isIos ? screen.windows.slice(-1) : screen.windows).find((host) => layersIn(screen, host).length === 0);

/** Guests in the window wait for a new place. */
export const closeWindow = ({ layers, windows }: Screen, host: string | undefined): Partial<Screen> => ({
  layers: layers.map((layer) =>
    layer.place?.windowed && layer.place.host === host ? { ...layer, place: undefined } : layer,
  ),
  windows: windows.filter((other) => other !== host),
});
