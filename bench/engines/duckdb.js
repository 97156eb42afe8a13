import { requirePeer } from '../harness/peers.js';
import { schemaSql } from '../workload/index.js';

export async function open() {
  const { DuckDBInstance, DuckDBDecimalValue, DuckDBTimestampValue } = requirePeer('@duckdb/node-api');
  const instance = await DuckDBInstance.create(':memory:', {
    threads: '1',
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
  });
  const connection = await instance.connect();
  return {
    async load(data) {
      await connection.run(schemaSql);
      for (const [table, rows] of Object.entries(data)) append(await connection.createAppender(table), rows);
      await connection.run('ANALYZE');
    },
    async prepare({ sql }) {
      const statement = await connection.prepare(sql);
      return async () => (await statement.runAndReadAll()).getRows();
    },
    toPlain(value) {
      if (typeof value === 'bigint' || value instanceof DuckDBDecimalValue) return Number(String(value));
      return value instanceof DuckDBTimestampValue ? new Date(Number(value.micros / 1000n)).toISOString() : value;
    },
    async storedBytes() {
      const result = await connection.runAndReadAll('SELECT SUM(memory_usage_bytes) FROM duckdb_memory()');
      return Number(result.getRows()[0][0]);
    },
  };
}

/** The appender casts each value to its column's type. */
function append(appender, rows) {
  for (const row of rows) {
    for (const value of Object.values(row)) {
      if (value === null) appender.appendNull();
      else if (typeof value === 'string') appender.appendVarchar(value);
      else appender.appendDouble(value);
    }
    appender.endRow();
  }
  appender.closeSync();
}
