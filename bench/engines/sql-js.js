import { requirePeer } from '../harness/peers.js';
import { afterLoad, beforeLoad, insertSql, sizeSql } from './sqlite-setup.js';
import { withTextDates } from './text-dates.js';

export async function open() {
  const { Database } = await requirePeer('sql.js')();
  const db = new Database();
  return {
    load(data) {
      db.exec(beforeLoad);
      for (const [table, rows] of Object.entries(data)) {
        const insert = db.prepare(insertSql(table, rows[0]));
        for (const row of rows) insert.run(Object.values(row));
        insert.free();
      }
      db.exec(afterLoad);
    },
    prepare({ sql }) {
      const statement = db.prepare(withTextDates(sql));
      return () => {
        const rows = [];
        while (statement.step()) rows.push(statement.get());
        statement.reset();
        return rows;
      };
    },
    storedBytes: () => db.exec(sizeSql)[0].values[0][0],
  };
}
