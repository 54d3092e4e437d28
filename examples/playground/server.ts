/** Stands in for a request: the playground uses no network. */
export const delay = () => new Promise<void>((resolve) => setTimeout(resolve, 700));
