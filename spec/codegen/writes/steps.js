// Shorthands for the steps of a case.
export const changes = (sql, count, params) => ({ sql, changes: count, params });
export const yields = (sql, rows, params) => ({ sql, rows, params });
export const fails = (sql, sqlState, message) => ({ sql, sqlState, message });
export const holds = (table, rows) => yields(`SELECT * FROM ${table}`, rows);
export const DERBY = { dialect: 'derby' };
