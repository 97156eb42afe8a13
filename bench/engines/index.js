/**
 * The engines, with those whose answers are trusted most at the top. `driver` names a module of this folder, whose
 * `open({ folder })` gives:
 *
 * - `load(data)`, which takes an array of row objects for each table;
 * - `prepare({ name, sql })`, which gives a function that runs the query and returns its rows as arrays;
 * - optionally `toPlain(value)`, which makes a value of a result comparable and is not timed;
 * - optionally `storedBytes()`, if the data lies outside the JavaScript heap.
 */
export const engines = {
  duckdb: { label: 'DuckDB', driver: 'duckdb', peer: '@duckdb/node-api' },
  sqlite: { label: 'better-sqlite3', driver: 'better-sqlite3', peer: 'better-sqlite3' },
  sqljs: { label: 'sql.js', driver: 'sql-js', peer: 'sql.js' },
  arrays: { label: 'Furlong arrays', driver: 'furlong', storage: 'arrays', stats: true },
  'no-stats': { label: 'Furlong no stats', driver: 'furlong', storage: 'arrays', stats: false },
  tables: { label: 'Furlong tables', driver: 'furlong', storage: 'tables', stats: true },
  columns: { label: 'Furlong columns', driver: 'furlong', storage: 'columns', stats: true },
  alasql: { label: 'AlaSQL', driver: 'alasql', peer: 'alasql' },
};

export async function openEngine(name, folder) {
  const { open } = await import(`./${engines[name].driver}.js`);
  return open({ ...engines[name], folder: `${folder}/${name}` });
}
