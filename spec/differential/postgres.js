// PostgreSQL counts trailing blanks, so it is given text without them. No generated query for it can tell.
import { installPeers, requirePeer } from '../../bench/harness/peers.js';
import { trimmed } from '../generator/values.js';
import { scriptOf } from '../generator/world.js';

const TEXT = /'(?:[^']|'')*'/g;

/** Values stay as PostgreSQL prints them. The numbers are those of BOOLEAN, the numeric types, DATE and TIMESTAMP. */
const AS_TEXT = Object.fromEntries([16, 20, 21, 23, 700, 701, 1700, 1082, 1114].map((type) => [type, (text) => text]));

const DERBY_FUNCTIONS = ['YEAR', 'MONTH', 'DAY'].map(
  (name) => `CREATE OR REPLACE FUNCTION ${name}(d DATE) RETURNS INTEGER RETURN EXTRACT(${name} FROM d)`,
);

export async function startPostgres() {
  installPeers(['@electric-sql/pglite']);
  const { PGlite } = requirePeer('@electric-sql/pglite');
  let database = await PGlite.create();
  let script = '';
  let errors = 0;
  return {
    async load(world) {
      script = [...DERBY_FUNCTIONS, 'DROP TABLE IF EXISTS t1, t2, t3, t4', ...scriptOf(world, trimmed)].join(';\n');
      await database.exec(script);
    },
    async ask({ plainSql }) {
      const sql = plainSql.replace(TEXT, (text) => text.replace(/ +'$/, "'"));
      try {
        const [{ rows }] = await database.exec(sql, { rowMode: 'array', parsers: AS_TEXT });
        return { rows };
      } catch (error) {
        // Each error uses up some of PGlite's stack for good.
        if (++errors % 200 === 0) {
          await database.close();
          database = await PGlite.create();
          await database.exec(script);
        }
        return { sqlState: error.code, message: error.message };
      }
    },
    stop: () => database.close(),
  };
}
