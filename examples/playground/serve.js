// Bundles the playground in memory and serves it to this machine only.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { readSamples } from './samples/read.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8000;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
/** A browser gives an isolated page a finer clock. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: { page: 'page/main.ts', worker: 'worker/main.ts', style: 'styles/index.css' },
  define: { SAMPLES: JSON.stringify(readSamples()) },
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: 'public',
  write: false,
});
const files = new Map([
  ...outputFiles.map(({ path, contents }) => [basename(path), contents]),
  ...['index.html', 'icon.svg'].map((name) => [name, readFileSync(new URL(`public/${name}`, import.meta.url))]),
]);

const server = createServer((request, response) => {
  const name = request.url.split('?')[0].slice(1) || 'index.html';
  if (!files.has(name)) return response.writeHead(404).end('Not found');
  response.writeHead(200, { 'Content-Type': `${TYPES[extname(name)]}; charset=utf-8`, ...ISOLATION });
  response.end(files.get(name));
});
const listen = (port) => once(server.listen(port, HOST), 'listening');

try {
  // Port 0 stands for any that is free.
  await (process.env.PORT ? listen(Number(process.env.PORT)) : listen(USUAL_PORT).catch(() => listen(0)));
  console.log(`The playground is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(`The playground could not start: ${error.message}`);
  process.exitCode = 1;
}
