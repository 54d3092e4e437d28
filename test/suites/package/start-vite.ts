import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { vi } from 'vitest';

/** Serves a folder as `vite` would in a new React app. */
export async function startVite(folder: string) {
  // Vitest sets it to "test".
  vi.stubEnv('NODE_ENV', 'development');
  const server = await createServer({
    configFile: false,
    root: folder,
    cacheDir: join(folder, 'node_modules/.vite'),
    logLevel: 'error',
    plugins: [react()],
    server: { host: '127.0.0.1', port: 0 },
  });
  return server.listen();
}
