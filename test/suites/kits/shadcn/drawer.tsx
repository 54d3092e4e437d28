// Stands in for the file that shadcn/ui copies into an app: vaul's parts, with the portal and overlay in the content.
import type { ComponentProps } from 'react';
import { Drawer as Vaul } from 'vaul';
import '../kits/vaul.css';

export const Drawer = Vaul.Root;

export const DrawerContent = (props: ComponentProps<typeof Vaul.Content>) => (
  <Vaul.Portal>
    <Vaul.Overlay className="overlay" />
    <Vaul.Content className="drawer" {...props} />
  </Vaul.Portal>
);
