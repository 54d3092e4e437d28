// Stands in for the file that shadcn/ui copies into an app: Radix's parts, with the portal and overlay in the content.
import * as Radix from '@radix-ui/react-dialog';
import type { ComponentProps } from 'react';
import '../kits/headless.css';

export const Dialog = Radix.Root;

export const DialogContent = ({ children, ...props }: ComponentProps<typeof Radix.Content>) => (
  <Radix.Portal>
    <Radix.Overlay className="backdrop" />
    <Radix.Content className="panel" {...props}>
      {children}
      <Radix.Close>Close</Radix.Close>
    </Radix.Content>
  </Radix.Portal>
);
