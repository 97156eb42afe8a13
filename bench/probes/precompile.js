import { mkdirSync, writeFileSync } from 'node:fs';
import { compile } from 'furlong';
import { allTables } from '../../dist/lib/catalog/index.js';
import { connectionTo, openSession } from '../../dist/lib/connection/index.js';
import { measureTable } from '../../dist/lib/data/statistics.js';
import { engines } from '../engines/index.js';
import { generateData } from '../workload/data.js';
import { indexesSql, schemaSql } from '../workload/index.js';

const SCHEMAS = {
  arrays: schemaSql,
  tables: schemaSql + indexesSql,
  columns: schemaSql.replace(/^\);/gm, ") WITH (layout = 'columns');"),
};

export function precompile({ size, seed, folder, engineNames, queries }) {
  const measured = engineNames.some((name) => engines[name].stats) ? analyze(generateData({ size, seed })) : undefined;
  for (const engine of engineNames) {
    const schema = SCHEMAS[engines[engine].storage];
    const stats = engines[engine].stats ? measured : undefined;
    mkdirSync(`${folder}/${engine}`, { recursive: true });
    const write = (name, code) => writeFileSync(`${folder}/${engine}/${name}.js`, code);
    write('schema', compile(schema).code);
    for (const { name, sql } of queries) write(name, compileOrThrowLater(sql, { schema, stats }));
  }
}

/** What `furlong analyze` would write. */
function analyze(data) {
  const session = openSession();
  const connection = connectionTo(session);
  connection.exec(schemaSql);
  for (const [table, rows] of Object.entries(data)) connection.attach(table, rows);
  return Object.fromEntries(allTables(session.catalog).map((table) => [table.path[0], measureTable(session, table)]));
}

/** A query that does not compile fails in its turn, as it does for any other engine. */
function compileOrThrowLater(sql, options) {
  try {
    return compile(sql, options).code;
  } catch (error) {
    return `throw new Error(${JSON.stringify(error.message)});`;
  }
}
