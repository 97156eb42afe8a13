// Bundles the playground and serves it to this machine only. Each reload picks up changes to the sources.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';
import { readSamples } from './samples/read.js';

const HOST = '127.0.0.1';

const bundler = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: { page: 'page/main.ts', worker: 'worker/main.ts', style: 'styles/index.css' },
  define: { SAMPLES: JSON.stringify(readSamples()) },
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: 'public',
  write: false,
  logLevel: 'warning',
});

try {
  await bundler.rebuild();
  // esbuild takes the first free port from 8000 on if none is given, and any free port for 0.
  const wanted = process.env.PORT ? Number(process.env.PORT) : undefined;
  const { port } = await bundler.serve({ host: HOST, port: wanted, servedir: 'public' });
  console.log(`The playground is at http://${HOST}:${port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`The playground could not start: ${error.message}`);
  process.exit(1);
}
