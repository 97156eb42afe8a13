// Joins tsc's output into a few files for each entry of the package. Node takes several times as long to load hundreds.
// Bundlers take the `module` condition of the exports instead, since they drop unused code best from single files.
import { build } from 'esbuild';
import { rmSync } from 'node:fs';

const PLUGINS = ['register', 'node-hooks', 'vite', 'rollup', 'esbuild', 'webpack'];

rmSync('dist/bundle', { recursive: true, force: true });
await build({
  entryPoints: {
    index: 'dist/lib/index.js',
    runtime: 'dist/runtime/index.js',
    xml: 'dist/lib/xml/index.js',
    cli: 'dist/lib/cli/main.js',
    ...Object.fromEntries(PLUGINS.map((name) => [name, `dist/lib/plugins/${name}.js`])),
  },
  outdir: 'dist/bundle',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // One error class serves both the bundles and the specs that import single files.
  external: ['./dist/runtime/sql-error.js'],
  logLevel: 'warning',
});
