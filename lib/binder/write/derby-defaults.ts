// Derby asks more of a default than that its column can hold it.
import type { Expression, FunctionCall } from '../../../grammar/index.js';
import type { DecimalType, SqlType } from '../../../runtime/values/types.js';

/** The functions that may be defaults, with the least length that a text column needs for them. */
const FUNCTIONS: ReadonlyMap<string, number | undefined> = new Map([
  ['CURRENT_USER', 8],
  ['CURRENT_ROLE', 8],
  ['CURRENT_SCHEMA', 128],
  ...['CURRENT_DATE', 'CURRENT_TIME', 'CURRENT_TIMESTAMP', 'DATE', 'TIME', 'TIMESTAMP'].map(
    (name) => [name, undefined] as const,
  ),
]);

export function isDerbyDefaultCall({ name }: FunctionCall): boolean {
  return !name.schema && FUNCTIONS.has(name.name.name);
}

/** Whether a default of type `from` suits the column. Pairs that pass here must still be assignable. */
export function isDerbyDefault(syntax: Expression, from: SqlType, column: SqlType): boolean {
  if (syntax.kind === 'NullLiteral') return true;
  const length = syntax.kind === 'FunctionCall' ? FUNCTIONS.get(syntax.name.name.name) : undefined;
  switch (column.kind) {
    case 'CHAR':
    case 'VARCHAR':
    case 'LONG VARCHAR':
      return length === undefined ? syntax.kind === 'StringLiteral' : column.length >= length;
    case 'SMALLINT':
    case 'INTEGER':
      return from.kind === 'INTEGER';
    case 'BIGINT':
      return from.kind === 'INTEGER' || from.kind === 'BIGINT';
    case 'DECIMAL':
      if (syntax.kind !== 'NumberLiteral' || syntax.form === 'approximate') return false;
      return from.kind !== 'DECIMAL' || digitsFit(syntax.text, column);
    case 'BINARY':
    case 'VARBINARY':
    case 'LONG VARBINARY':
      return syntax.kind === 'BinaryLiteral';
    case 'BOOLEAN':
      return syntax.kind === 'BooleanLiteral';
    default:
      return length === undefined;
  }
}

function digitsFit(text: string, { precision, scale }: DecimalType): boolean {
  const [whole, fraction = ''] = text.replace(/^-?0*/, '').split('.');
  return whole.length <= precision - scale && /^0*$/.test(fraction.slice(scale));
}
