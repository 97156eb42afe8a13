import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { compile } from 'furlong';
import { engines } from '../engines/index.js';
import { projectFolder } from '../harness/folders.js';
import { peerFile } from '../harness/peers.js';
import { showProgress } from '../harness/progress.js';
import { figure } from '../report/figures.js';
import { accounts, queries, schemaSql } from '../workload/index.js';

/** What a page must download to use a peer. */
const PEER_FILES = { alasql: ['dist/alasql.min.js'], sqljs: ['dist/sql-wasm.js', 'dist/sql-wasm.wasm'] };

export const bundle = {
  title: 'Bundle size',
  engines: Object.keys(PEER_FILES),
  runsAlone: true,
  async run(options) {
    showProgress('Bundling');
    const fileOf = (statements) => statements.map(({ name, sql }) => `-- name: ${name}\n${sql};`).join('\n');
    const moduleOf = (statements) => compile(fileOf(statements), { schema: schemaSql }).code;
    const only = (wanted) => moduleOf(queries.filter(({ name }) => name === wanted));
    const writes = fileOf(['insert', 'lookup'].map((name) => ({ name, sql: accounts[name] })));
    const sources = [
      ['One table, grouped and sorted (fewGroups)', only('fewGroups')],
      ['Four tables, joined, grouped and sorted (starJoin)', only('starJoin')],
      [`All ${queries.length} queries`, moduleOf(queries)],
      ['A Database with a table, an insert and a lookup', compile(`${accounts.schema};\n${writes}`).code],
      ['The whole compiler, for `connect`', "export { connect } from 'furlong';"],
    ];
    const rows = [];
    for (const [label, source] of sources) rows.push([label, ...sizesOf([await minified(source)])]);
    for (const name of options.engines) {
      const { label, peer } = engines[name];
      rows.push([label, ...sizesOf(PEER_FILES[name].map((path) => readFileSync(peerFile(peer, path))))]);
    }
    return { blocks: [{ head: ['Bundle', 'KB, minified', 'KB, gzipped'], rows }] };
  },
};

async function minified(contents) {
  const stdin = { contents, resolveDir: projectFolder };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles[0].contents;
}

function sizesOf(files) {
  const kilobytes = (parts) => figure(parts.reduce((sum, part) => sum + part.length, 0) / 1000);
  return [kilobytes(files), kilobytes(files.map((file) => gzipSync(file, { level: 9 })))];
}
