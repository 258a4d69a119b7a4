import { defineConfig } from 'vite';
import { licenceNotices } from './scripts/build-plugins.js';

// One bundle starts several times faster than the same code spread over node_modules.
export default defineConfig({
  plugins: [licenceNotices().emitting],
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist-cli',
    ssrEmitAssets: true,
    target: 'node20',
    minify: true,
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
