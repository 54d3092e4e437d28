import { useVaulDrawer } from 'modal-machine/adapters';
import { Drawer } from 'vaul';
import './vaul.css';
import type { DialogProps } from './kit';

function Sheet({ title, still, children, snapPoints }: DialogProps & { snapPoints?: number[] }) {
  const { root, content } = useVaulDrawer();
  return (
    <Drawer.Root {...root} snapPoints={snapPoints}>
      <Drawer.Portal>
        <Drawer.Overlay className="overlay" data-still={still} />
        <Drawer.Content {...content} className="drawer" data-still={still}>
          <Drawer.Handle />
          {title && <Drawer.Title>{title}</Drawer.Title>}
          {children}
          <Drawer.Close>Close</Drawer.Close>
        </Drawer.Content>
      </Drawer.Portal>
    </Drawer.Root>
  );
}

export const Dialog = (props: DialogProps) => <Sheet {...props} />;

const SNAP_POINTS = [0.8, 1];

export const Variant = (props: DialogProps) => <Sheet {...props} snapPoints={SNAP_POINTS} />;
