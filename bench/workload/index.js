import { readFileSync } from 'node:fs';

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

export const schemaSql = read('schema.sql');

/** For the engines that join through indexes. */
export const indexesSql = read('indexes.sql');

export const queries = [...read('queries.sql').matchAll(/^-- name: (\w+)\r?\n-- (.*)\r?\n([^;]*);/gm)].map(
  ([, name, description, sql]) => ({ name, description, sql }),
);

/** A table that is changed and read a row at a time. */
export const accounts = {
  schema:
    'CREATE TABLE accounts (id INTEGER PRIMARY KEY, email VARCHAR(60) NOT NULL, balance DOUBLE NOT NULL, visits INTEGER)',
  insert: 'INSERT INTO accounts VALUES (?, ?, ?, ?)',
  lookup: 'SELECT id, email, balance, visits FROM accounts WHERE id = ?',
  remove: 'DELETE FROM accounts WHERE id = ?',
};
