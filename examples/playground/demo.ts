/** One card of the gallery. */
export interface Demo {
  title: string;
  about: string;
  /** The file that its Source button shows. */
  file: string;
  /** Each is a button, and the card shows what its promise gives. */
  buttons: Record<string, () => Promise<unknown>>;
  /** Called when the page loads. */
  resume?: () => Promise<unknown> | undefined;
}
