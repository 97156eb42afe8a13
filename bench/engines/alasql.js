import { requirePeer } from '../harness/peers.js';
import { withTextDates } from './text-dates.js';

export function open() {
  const alasql = requirePeer('alasql');
  return {
    load(data) {
      for (const [table, rows] of Object.entries(data)) {
        alasql(`CREATE TABLE ${table} (${Object.keys(rows[0]).join(', ')})`);
        alasql.tables[table].data = rows;
      }
    },
    prepare({ sql }) {
      const statement = alasql.compile(`MATRIX OF ${withTextDates(sql)}`);
      return () => statement();
    },
    toPlain: (value) => value ?? null,
  };
}
