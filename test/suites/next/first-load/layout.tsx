import { ModalDevtools } from 'modal-machine/devtools';
import { ModalProvider } from 'modal-machine/lazy';
import 'modal-machine/styles.css';
import type { ReactNode } from 'react';

export const metadata = { icons: 'data:,' };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <ModalProvider labels={{ ok: 'Yes' }}>
          {children}
          <ModalDevtools />
        </ModalProvider>
      </body>
    </html>
  );
}
