// What the native and the WebAssembly build of SQLite share.
import { indexesSql, schemaSql } from '../workload/index.js';

const nativeSchema = schemaSql
  .replace(/DECIMAL\(\d+,\d+\)/g, 'REAL')
  .replace(/\b(DATE|TIMESTAMP)\b/g, 'TEXT')
  .replaceAll('BIGINT', 'INTEGER');

export const beforeLoad = `
  PRAGMA cache_size = -2000000;
  PRAGMA journal_mode = OFF;
  PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA temp_store = MEMORY;
  PRAGMA case_sensitive_like = ON;
  ${nativeSchema}
  BEGIN;`;

export const afterLoad = `COMMIT; ${indexesSql} ANALYZE;`;

export const sizeSql = 'SELECT page_count * page_size FROM pragma_page_count(), pragma_page_size()';

export function insertSql(table, row) {
  return `INSERT INTO ${table} VALUES (${Object.keys(row).fill('?').join(', ')})`;
}
