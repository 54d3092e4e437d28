import { ModalProvider } from 'modal-machine';
import 'modal-machine/styles.css';
import type { ReactNode } from 'react';

export const metadata = { title: 'modal-machine with Next.js', icons: 'data:,' };

/** A server component. The root layout stays mounted during navigation, and so do its provider's modals. */
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <ModalProvider>{children}</ModalProvider>
      </body>
    </html>
  );
}
