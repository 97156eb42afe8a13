import type { Dialect } from '../../grammar/index.js';
import { wordType } from '../../grammar/lexer/keywords.js';
import { MAX_VARCHAR_LENGTH } from '../../grammar/limits.js';
import { typeName, UNLIMITED_LENGTH } from '../../runtime/values/index.js';
import type { Field, SqlType } from '../../runtime/values/types.js';
import { inQuotes } from '../catalog/names.js';

/** The statement that declares a table with these keys. `path` is its name, after that of its schema if it has one. */
export function createTableSql(path: readonly string[], columns: readonly Field[], dialect: Dialect): string {
  const lines = fieldsSql(columns, dialect).map((line, i) => `  ${line}${columns[i].nullable ? '' : ' NOT NULL'}`);
  return `CREATE TABLE ${pathSql(path, dialect)} (\n${lines.join(',\n')}\n);`;
}

export function pathSql(path: readonly string[], dialect: Dialect): string {
  return path.map((key) => keySql(key, dialect)).join('.');
}

/** A name that gives this key in DDL: the key itself, in quotes unless it is a plain word. */
export function keySql(key: string, dialect: Dialect): string {
  const isPlain = /^\p{L}[\p{L}\p{N}_]*$/u.test(key) || (dialect !== 'derby' && /^_\w*$/.test(key));
  return isPlain && wordType(key.toUpperCase(), dialect) !== 'reserved' ? key : inQuotes(key);
}

/** Of keys that differ only in case, the one in upper case or else the first needs no quotes. */
function fieldsSql(fields: readonly Field[], dialect: Dialect): string[] {
  const taken = new Set(fields.map(({ key }) => key));
  return fields.map(({ key, type }) => {
    const folded = key.toUpperCase();
    const name = folded !== key && taken.has(folded) ? inQuotes(key) : keySql(key, dialect);
    taken.add(folded);
    return `${name} ${typeSql(type, dialect)}`;
  });
}

function typeSql(type: SqlType, dialect: Dialect): string {
  if (type.kind === 'ROW') return `ROW(${fieldsSql(type.fields, dialect).join(', ')})`;
  if (type.kind === 'ARRAY') return `${typeSql(type.element, dialect)} ARRAY`;
  const needsLength = dialect === 'derby' && type.kind === 'VARCHAR' && type.length === UNLIMITED_LENGTH;
  return typeName(needsLength ? { ...type, length: MAX_VARCHAR_LENGTH } : type);
}
