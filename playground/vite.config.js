import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built page be served from any folder.
  base: './',
  // Only the worker imports it, where the dev server would find it late and reload the page.
  optimizeDeps: { include: ['fflate'] },
  worker: { format: 'es' },
  // The word list is one large chunk, which loads after the page.
  build: { chunkSizeWarningLimit: 2000 },
});
