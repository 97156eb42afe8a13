import { runCases } from '../../support/index.js';

/** Row objects from the names of the columns and an array for each row. */
export function table(keys, ...rows) {
  return rows.map((row) => Object.fromEntries(keys.split(' ').map((key, i) => [key, row[i]])));
}

/** As `runCases`, and again with every table in the column layout. `schema` is a list of CREATE TABLE statements. */
export function runInEveryLayout(cases, { schema, ...shared }) {
  runCases(cases, { ...shared, schema: schema.join(';') });
  describe('in the column layout', () => {
    const columnar = schema.map((statement) => `${statement} WITH (layout = 'columns')`);
    runCases(cases, { ...shared, schema: columnar.join(';'), modes: ['database'] });
  });
}
