import { requirePeer } from '../harness/peers.js';
import { afterLoad, beforeLoad, insertSql, sizeSql } from './sqlite-setup.js';
import { withTextDates } from './text-dates.js';

export function open() {
  const Database = requirePeer('better-sqlite3');
  const db = new Database(':memory:');
  return {
    load(data) {
      db.exec(beforeLoad);
      for (const [table, rows] of Object.entries(data)) {
        const insert = db.prepare(insertSql(table, rows[0]));
        for (const row of rows) insert.run(Object.values(row));
      }
      db.exec(afterLoad);
    },
    prepare({ sql }) {
      const statement = db.prepare(withTextDates(sql)).raw();
      return () => statement.all();
    },
    storedBytes: () => db.prepare(sizeSql).pluck().get(),
  };
}
