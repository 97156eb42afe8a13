import { expect } from 'chai';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PETS, QUERY, sandbox, SCHEMA, until } from '../../support/cli.js';

const require = createRequire(import.meta.url);
const RUNTIME = 'furlong/runtime';
const APP = `import { oldest } from './my sql/q.sql'; export const row = oldest.get({ pets: ${JSON.stringify(PETS)} });`;

/** Follows a Rollup watcher, which Vite has too. */
function follow(watcher, onBuild) {
  watcher.on('event', ({ code, error, result }) => {
    if (code === 'BUNDLE_END' || code === 'ERROR') onBuild(error?.message ?? '');
    result?.close();
  });
  return () => watcher.close();
}

/** Each bundles app.js to out/app.js in watch mode, calls back with each build's errors, and gives a way to stop. */
const BUNDLERS = {
  async rollup(box, plugin, onBuild) {
    const { watch } = await import('rollup');
    const output = { file: box.path('out/app.js'), sourcemap: true };
    return follow(watch({ input: box.path('app.js'), external: [RUNTIME], plugins: [plugin], output }), onBuild);
  },
  async vite(box, plugin, onBuild) {
    const { build } = await import('vite');
    const lib = { entry: 'app.js', formats: ['es'], fileName: 'app' };
    const options = {
      lib,
      outDir: 'out',
      sourcemap: true,
      minify: false,
      watch: {},
      rollupOptions: { external: [RUNTIME] },
    };
    return follow(await build({ root: box.folder, logLevel: 'silent', plugins: [plugin], build: options }), onBuild);
  },
  async esbuild(box, plugin, onBuild) {
    const { context } = await import('esbuild');
    const describe = ({ location: { file, line, column }, text }) => `${file}:${line}:${column + 1}: ${text}`;
    const listener = {
      name: 'listener',
      setup: (build) => build.onEnd(({ errors }) => void onBuild(errors.map(describe).join('\n'))),
    };
    const options = {
      entryPoints: ['app.js'],
      bundle: true,
      format: 'esm',
      outdir: 'out',
      sourcemap: true,
      external: [RUNTIME],
    };
    const builder = await context({
      ...options,
      absWorkingDir: box.folder,
      logLevel: 'silent',
      plugins: [plugin, listener],
    });
    await builder.watch();
    return () => builder.dispose();
  },
  async webpack(box, plugin, onBuild) {
    const compiler = require('webpack')({
      mode: 'development',
      context: box.folder,
      entry: './app.js',
      devtool: 'source-map',
      experiments: { outputModule: true },
      externals: [RUNTIME],
      output: { path: box.path('out'), filename: 'app.js', library: { type: 'module' } },
      plugins: [plugin],
    });
    const watching = compiler.watch({}, (error, stats) => onBuild(error ?? stats.compilation.errors.join('\n')));
    return () => new Promise((resolve) => watching.close(resolve));
  },
};

describe('bundler plugins', () => {
  const box = sandbox();
  beforeEach(() =>
    box.write({ 'schema.sql': SCHEMA, 'my sql/q.sql': QUERY.replace('name FROM', '* FROM'), 'app.js': APP }),
  );

  for (const [name, start] of Object.entries(BUNDLERS)) {
    it(`${name} bundles a query, follows the schema, keeps the types fresh and reports errors at the SQL`, async () => {
      const { default: furlong } = await import(`furlong/${name}`);
      let errors;
      // A watcher may start to listen only after it has reported a build, so the file is saved until it reacts.
      const save = async (files, test) => {
        const timer = setInterval(() => box.write(files), 1500);
        box.write(files);
        await until(test).finally(() => clearInterval(timer));
      };
      const stop = await start(box, furlong({ schema: box.path('schema.sql') }), (text) => {
        // The next build may rewrite the bundle while it is being imported.
        if (text === '') box.write({ 'bundle.js': box.read('out/app.js') });
        errors = text;
      });
      try {
        await until(() => errors !== undefined);
        expect(errors).to.equal('');
        expect((await box.import('bundle.js')).row).to.eql(PETS[1]);
        expect(JSON.parse(box.read('out/app.js.map')).sources.map(decodeURI).join()).to.include('my sql/q.sql');
        expect(box.read('my sql/q.sql.d.ts')).to.include('oldest').and.not.include('weight');

        await save({ 'schema.sql': SCHEMA.replace('age', 'years') }, () => errors !== '');
        expect(errors)
          .to.match(/my sql\/q\.sql:3:10: .*\[42X04\]/)
          .and.include('ORDER BY age');

        await save({ 'schema.sql': SCHEMA.replace('age', 'weight DOUBLE, age') }, () => errors === '');
        expect((await box.import('bundle.js')).row).to.eql({ ...PETS[1], weight: null });
        expect(box.read('my sql/q.sql.d.ts')).to.include('weight');
      } finally {
        await stop();
      }
    });

    it(`furlong/${name} can be required`, () => expect(require(`furlong/${name}`)).to.be.a('function'));
  }

  it("Vite's server reads the config file, reloads after a change to the schema, and leaves ?raw alone", async () => {
    box.write({ 'furlong.config.json': '{ "schema": "schema.sql", "declarations": false }' });
    const [{ createServer }, { default: furlong }] = await Promise.all([import('vite'), import('furlong/vite')]);
    const options = {
      server: { middlewareMode: true, ws: false, preTransformRequests: false },
      optimizeDeps: { noDiscovery: true },
    };
    const server = await createServer({ ...options, root: box.folder, logLevel: 'silent', plugins: [furlong()] });
    try {
      const served = async (url) => (await server.transformRequest(url)).code;
      expect(await served('/my sql/q.sql'))
        .to.include('oldest')
        .and.not.include('weight');
      expect(await served('/my sql/q.sql?raw')).to.match(/^export default "-- name/);
      await until(async () => {
        box.write({ 'schema.sql': SCHEMA.replace('age', 'weight DOUBLE, age') });
        return (await served('/my sql/q.sql')).includes('weight');
      });
      expect(existsSync(box.path('my sql/q.sql.d.ts'))).to.equal(false);
    } finally {
      await server.close();
    }
  });
});
