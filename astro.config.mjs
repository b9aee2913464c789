// `astro dev` and `astro build` show the example in content/. The eodoc command does not read this file.
import { defineConfig } from 'astro/config';
import eodoc from './src/astro.ts';

export default defineConfig({
  integrations: [eodoc({ config: 'content/eodoc.config.json' })],
  // Astro empties this folder. Its default, dist/, holds the compiled package.
  outDir: 'site-astro',
  devToolbar: { enabled: false },
});
