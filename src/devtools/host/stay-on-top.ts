/**
 * Keeps the host beside the body, where kits neither hide it nor make it inert, and no selector of the app's expects it.
 * A native modal dialog makes all else inert, so while there is one, the host lives in it. `frame` is a popover,
 * which lifts it above every z-index, and out of a dialog's transform.
 */
export function stayOnTop(host: HTMLElement, frame: HTMLElement, signal: AbortSignal) {
  const dialogs = document.getElementsByTagName('dialog');
  /** In the order in which they were opened, which the document does not tell. */
  let modals = new Set<HTMLDialogElement>();

  function place() {
    const open = [...dialogs].filter((dialog) => dialog.open && dialog.matches(':modal'));
    modals = new Set([...[...modals].filter((dialog) => open.includes(dialog)), ...open]);
    const home = [...modals].at(-1) ?? document.documentElement;
    if (host.parentNode === home) return;
    home.append(host);
    frame.showPopover?.();
  }

  frame.setAttribute('popover', 'manual');
  const observer = new MutationObserver(place);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['open'] });
  place();
  signal.addEventListener('abort', () => {
    observer.disconnect();
    host.remove();
  });
}
