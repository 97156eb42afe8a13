import { compile, connect } from 'furlong';
import { SqlError } from 'furlong/runtime';
import { spending } from './reports.sql.js';
import { createDatabase } from './schema.sql.js';

export const rows: { city: string; spent: number }[] = spending.all(createDatabase(), { least: 0 });
export const code: string = compile('VALUES 1').code;
export const changes: number = connect().execute('VALUES 1').changes;
export const state: string = new SqlError('22012', 'Division by zero.').sqlState;

// @ts-expect-error The parameter is required.
spending.all({ orders: [] });
