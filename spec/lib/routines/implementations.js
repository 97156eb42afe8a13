// The JavaScript that the specs' routines name.
import { importSql } from '../../support/index.js';

export const LOG_TABLE = 'CREATE TABLE log (id INTEGER PRIMARY KEY, note VARCHAR(40));';

const { addNote, notes } = await importSql(
  `-- name: addNote
   INSERT INTO log VALUES (?, ?);
   -- name: notes
   SELECT id, note FROM log ORDER BY id;`,
  { schema: LOG_TABLE },
);

/** What the routines have been asked to do. */
export const events = [];

export const slug = (title) => title.toLowerCase().replaceAll(' ', '-');
export const same = (value) => value;
export const sum = (...numbers) => numbers.reduce((total, n) => total + n, 0);
export const describe = (...values) => values.map((value) => `${value?.constructor.name} ${value}`).join('; ');
export const json = (...values) => JSON.stringify(values);
export const nothing = () => undefined;
export const later = async () => Promise.reject(new Error('nobody waits'));
export const notAFunction = 1;

export function noted(value) {
  events.push(value);
  return value;
}

export function next() {
  return events.push('next');
}

export function fail(message) {
  throw new RangeError(message);
}

export function* series(count) {
  events.push(`open ${count}`);
  const row = {};
  try {
    for (row.n = 1; row.n <= count; row.n++) yield row;
  } finally {
    events.push(`close at ${row.n}`);
  }
}

export function* breaksAfterOne() {
  yield { n: 1 };
  throw new RangeError('no more');
}

export function* parsedRows(text) {
  try {
    yield* JSON.parse(text);
  } finally {
    events.push('close');
  }
}

export async function* stream() {
  yield { n: 1 };
}

export class Product {
  init() {
    this.total = 1;
  }
  accumulate(value) {
    if (value === 13) throw new RangeError('unlucky');
    this.total *= value;
  }
  terminate() {
    return this.total;
  }
}

export class Joined {
  text = '';
  accumulate(value) {
    events.push(value);
    this.text += value;
  }
  merge(later) {
    this.text += later.text;
  }
  terminate() {
    return this.text || null;
  }
}

export function divide(dividend, divisor) {
  return { quotient: Math.trunc(dividend / divisor), remainder: dividend % divisor };
}

export const parse = JSON.parse;

export function doubleAll(...xs) {
  return { xs: xs.map((x) => x * 2) };
}

export function write(id, note) {
  addNote.run(this.database, [id, note]);
}

export function writeThen(id, outcome) {
  addNote.run(this.database, [id, outcome]);
  if (outcome === 'throw') throw new RangeError('changed my mind');
  if (outcome === 'commit') this.database.commit();
  return outcome === 'promise' ? Promise.resolve() : { result: outcome };
}

export function writeOrElse(id) {
  try {
    addNote.run(this.database, [id, 'first choice']);
  } catch {
    addNote.run(this.database, [id + 1, 'second choice']);
  }
}

export function report() {
  return { count: notes.all(this.database).length, resultSets: [notes.open(this.database), [{ done: true }]] };
}

export function runText(sql) {
  this.connection.exec(sql);
}
