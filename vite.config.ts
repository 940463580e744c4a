import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { contentSecurityPolicy, gallery, scriptForBooks, serviceWorker, stdPacks } from './scripts/site-plugins.ts';

export default defineConfig({
  // Relative addresses let the site live under any path.
  base: './',
  plugins: [react(), gallery(), stdPacks(), scriptForBooks(), contentSecurityPolicy(), serviceWorker()],
  worker: {
    format: 'es',
    // WebKit evaluates a worker's entry a second time if a late chunk imports from it, so the entry exports nothing.
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: 'engine', tags: ['$initial'], test: (id) => !id.endsWith('.worker.ts') }] },
      },
    },
  },
  build: {
    outDir: 'dist/site',
    license: { fileName: 'licenses.md' },
    // Monaco is one large chunk, fetched after the first diagram.
    chunkSizeWarningLimit: 4000,
    rolldownOptions: {
      input: ['index.html', 'embed.html'],
      // GitHub Pages hides files whose names start with `_`, as a virtual module's would.
      output: { chunkFileNames: ({ name }) => `assets/${name.replace(/^_+/, '')}-[hash].js` },
      // The page takes only the highlighter and a few constants from the engine's index.
      treeshake: { moduleSideEffects: (id) => !id.includes('/src/engine/') },
    },
  },
});
