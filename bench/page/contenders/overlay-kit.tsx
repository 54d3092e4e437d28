import { OverlayProvider, overlay } from 'overlay-kit';
import { Body } from '../body';

// `isOpen` turns true only on the next frame. Waiting for that would measure the display, so the content shows at once.
export const bare = {
  Root: OverlayProvider,
  ask: (name) =>
    overlay.openAsync(({ close, unmount }) => (
      <Body
        name={name}
        onOk={() => {
          close(true);
          unmount();
        }}
      />
    )),
};
