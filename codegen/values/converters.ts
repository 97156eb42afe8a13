import type { Expression } from 'estree';
import { unreachable } from '../../runtime/unreachable.js';
import { isExact, isPadded, rangeOf, scaleOf, toExact, typeName, type SqlType } from '../../runtime/values/index.js';
import { arrayOf, js, literal, type ModuleBuilder, type Primitive } from '../builder/index.js';
import type { Parameter, RuntimeName } from '../ir/expression.js';

/** A function from a JavaScript value to a held one. Unlike `converterOf`, it imports only what the type needs. */
export function converterFor(module: ModuleBuilder, type: SqlType, rounding?: Parameter['rounding']): Expression {
  const made = (factory: RuntimeName, args: readonly Expression[]): Expression =>
    module.constant(
      `convert ${typeName(type).replace(',', '_')} ${rounding ?? ''}`,
      js`${module.imported(factory)}(${args})`,
      `converter ${JSON.stringify(type)} ${rounding}`,
    );
  const madeWith = (factory: RuntimeName, ...args: Primitive[]): Expression => made(factory, args.map(literal));
  if (rounding && isExact(type))
    return madeWith('boundConverter', scaleOf(type), ...rangeOf(type).map(toExact), rounding);
  switch (type.kind) {
    case 'SMALLINT':
      return module.imported('convertSmallint');
    case 'INTEGER':
      return module.imported('convertInteger');
    case 'BIGINT':
      return module.imported('convertBigint');
    case 'DECIMAL':
      return madeWith('decimalConverter', type.precision, type.scale);
    case 'REAL':
      return module.imported('convertReal');
    case 'DOUBLE':
      return module.imported('convertDouble');
    case 'CHAR':
    case 'VARCHAR':
    case 'LONG VARCHAR':
    case 'CLOB':
      return madeWith('textConverter', type.length, isPadded(type));
    case 'BINARY':
    case 'VARBINARY':
    case 'LONG VARBINARY':
    case 'BLOB':
      return madeWith('binaryConverter', type.length, isPadded(type));
    case 'BOOLEAN':
      return module.imported('convertBoolean');
    case 'DATE':
      return module.imported('convertDate');
    case 'TIME':
      return module.imported('convertTime');
    case 'TIMESTAMP':
      return module.imported('convertTimestamp');
    case 'ROW': {
      const fields = type.fields.map((field) =>
        arrayOf([literal(field.key), converterFor(module, field.type), literal(field.nullable)]),
      );
      return made('rowConverter', [arrayOf(fields)]);
    }
    case 'ARRAY':
      return made('arrayConverter', [converterFor(module, type.element, rounding), literal(type.nullableElements)]);
    case 'JSON':
      return module.imported('copyJson');
    case 'XML':
      return module.xml('parseXml');
    default:
      return unreachable(type);
  }
}
