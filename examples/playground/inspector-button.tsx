import { modals } from 'modal-machine';
import { inspectModals } from 'modal-machine/inspect';
import { useRef } from 'react';

/** `?inspector=http://127.0.0.1:4000` names a page of your own. A link must not send what you type anywhere else. */
const override = new URLSearchParams(location.search).get('inspector') ?? undefined;
const isLocal = (url: string) =>
  URL.canParse(url) && /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(new URL(url).origin);

export function InspectorButton() {
  const disconnect = useRef<() => void>(undefined);

  function open() {
    if (override !== undefined && !isLocal(override)) {
      return modals.alert({ title: 'Not opened', message: '?inspector= takes only an address on this computer.' });
    }
    disconnect.current?.();
    disconnect.current = inspectModals(modals, { url: override });
  }

  return (
    <button
      type="button"
      className="link inspector"
      data-mm-keep-alive
      title={`Opens ${override ?? 'stately.ai'} in a new window`}
      onClick={open}
    >
      Open the Stately inspector ↗
    </button>
  );
}
