import type { ArrayType, BuiltinType, DataType, RowType } from '../../../grammar/index.js';
import { unreachable } from '../../../runtime/unreachable.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { repeatedField, typeNotFound, xmlNested } from './errors.js';
import { arrayOf, decimal, LONG_LENGTH, UNLIMITED_LENGTH, TEXT, varchar } from './standard.js';

const DEFAULT_PRECISION = 5;

/** The type that a column definition or a CAST names. */
export function bindType(syntax: DataType): SqlType {
  switch (syntax.kind) {
    case 'BuiltinType':
      return builtinType(syntax);
    case 'RowType':
      return rowType(syntax);
    case 'ArrayType':
      return arrayType(syntax);
    case 'NamedType':
      throw typeNotFound(syntax.name.name.name, syntax.span);
    default:
      return unreachable(syntax);
  }
}

function builtinType({ name, length, precision, scale }: BuiltinType): SqlType {
  switch (name) {
    case 'DECIMAL':
    case 'NUMERIC':
      return decimal(precision ?? DEFAULT_PRECISION, scale ?? 0);
    case 'CHAR':
      return { kind: 'CHAR', length: length ?? 1 };
    case 'CHAR FOR BIT DATA':
      return { kind: 'BINARY', length: length ?? 1 };
    case 'VARCHAR':
      return varchar(length ?? UNLIMITED_LENGTH);
    case 'VARCHAR FOR BIT DATA':
      return { kind: 'VARBINARY', length: length ?? UNLIMITED_LENGTH };
    case 'LONG VARCHAR':
      return { kind: name, length: LONG_LENGTH };
    case 'LONG VARCHAR FOR BIT DATA':
      return { kind: 'LONG VARBINARY', length: LONG_LENGTH };
    case 'CLOB':
    case 'BLOB':
      return { kind: name, length: length ?? UNLIMITED_LENGTH };
    case 'TEXT':
      return TEXT;
    default:
      return { kind: name };
  }
}

function rowType(syntax: RowType): SqlType {
  const names = new Set<string>();
  const fields = syntax.fields.map(({ name: { name, spelling, span }, type, notNull }) => {
    if (names.has(name)) throw repeatedField(name, span);
    names.add(name);
    return { name, key: spelling, type: nestedType(type), nullable: !notNull };
  });
  return { kind: 'ROW', fields };
}

function arrayType(syntax: ArrayType): SqlType {
  return arrayOf(nestedType(syntax.element), true);
}

function nestedType(syntax: DataType): SqlType {
  const type = bindType(syntax);
  if (type.kind === 'XML') throw xmlNested(syntax.span);
  return type;
}
