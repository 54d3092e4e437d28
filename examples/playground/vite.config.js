import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../scripts/lib/source-aliases.mjs';

export default defineConfig({
  plugins: [react()],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
});
