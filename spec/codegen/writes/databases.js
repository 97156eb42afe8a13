// One face for a precompiled Database and a connection, for specs that need transactions or cursors.
import { connect } from 'furlong';
import { importSql } from '../../support/index.js';

/** Each gives a function that makes a new database, with a method for each of `statements`. */
export const MODES = {
  async precompiled(schema, statements) {
    const sql = Object.entries(statements).map(([name, text]) => `-- name: ${name}\n${text};`);
    const module = await importSql([`${schema};`, ...sql].join('\n'));
    return () => {
      const db = module.createDatabase();
      return { db, call: (name, method, ...args) => module[name][method](db, ...args) };
    };
  },
  connection(schema, statements) {
    return () => {
      const db = connect();
      db.exec(schema);
      return { db, call: (name, method, ...args) => db.prepare(statements[name])[method](...args) };
    };
  },
};
