// For code that learns a type only when it runs. These pull in every type's code, which generated modules avoid.
import { unreachable } from '../../unreachable.js';
import { formatDate, formatTime } from '../datetime-text.js';
import { shortestReal } from '../floats.js';
import { copyJson, setProperty } from '../json.js';
import { exactToDouble, formatExact } from '../numerals.js';
import { isBinary, isPadded } from '../type-facts.js';
import type { Exact, SqlType, Value } from '../types.js';
import { convertDate, convertTime, convertTimestamp, timestampToIso } from './datetimes.js';
import { arrayConverter, rowConverter, type Converter } from './nested.js';
import {
  bigintToNumber,
  convertBigint,
  convertDouble,
  convertInteger,
  convertReal,
  convertSmallint,
  decimalConverter,
} from './numbers.js';
import { binaryConverter, binaryToBytes, convertBoolean, convertText, textConverter } from './strings.js';

/** Turns a held value, or NULL, into what JavaScript sees. The result shares nothing with the value. */
type Exporter = (value: Value) => unknown;

export function converterOf(type: SqlType): Converter {
  switch (type.kind) {
    case 'SMALLINT':
      return convertSmallint;
    case 'INTEGER':
      return convertInteger;
    case 'BIGINT':
      return convertBigint;
    case 'DECIMAL':
      return decimalConverter(type.precision, type.scale);
    case 'REAL':
      return convertReal;
    case 'DOUBLE':
      return convertDouble;
    case 'CHAR':
    case 'VARCHAR':
    case 'LONG VARCHAR':
    case 'CLOB':
      return textConverter(type.length, isPadded(type));
    case 'BINARY':
    case 'VARBINARY':
    case 'LONG VARBINARY':
    case 'BLOB':
      return binaryConverter(type.length, isPadded(type));
    case 'BOOLEAN':
      return convertBoolean;
    case 'DATE':
      return convertDate;
    case 'TIME':
      return convertTime;
    case 'TIMESTAMP':
      return convertTimestamp;
    case 'ROW':
      return rowConverter(type.fields.map((field) => [field.key, converterOf(field.type), field.nullable]));
    case 'ARRAY':
      return arrayConverter(converterOf(type.element), type.nullableElements);
    case 'JSON':
      return copyJson;
    case 'XML':
      return convertText;
    default:
      return unreachable(type);
  }
}

export function exporterOf(type: SqlType, exactNumbers?: boolean): Exporter {
  const exporter = valueExporter(type, exactNumbers);
  return (value) => (value === null ? null : exporter(value as never));
}

function valueExporter(type: SqlType, exactNumbers?: boolean): (value: never) => unknown {
  switch (type.kind) {
    case 'BIGINT':
      return exactNumbers ? BigInt : bigintToNumber;
    case 'DECIMAL':
      return (value: Exact) => (exactNumbers ? formatExact : exactToDouble)(value, type.scale);
    case 'REAL':
      return shortestReal;
    case 'DATE':
      return formatDate;
    case 'TIME':
      return formatTime;
    case 'TIMESTAMP':
      return timestampToIso;
    case 'JSON':
      return copyJson;
    case 'ARRAY': {
      const element = exporterOf(type.element, exactNumbers);
      return (values: readonly Value[]) => values.map((value) => element(value));
    }
    case 'ROW': {
      const fields = type.fields.map((field) => exporterOf(field.type, exactNumbers));
      return (values: readonly Value[]) => {
        const row = {};
        type.fields.forEach(({ key }, i) => setProperty(row, key, fields[i](values[i])));
        return row;
      };
    }
    default:
      // Adding zero turns -0 into 0.
      return isBinary(type) ? binaryToBytes : (value: Value) => (typeof value === 'number' ? value + 0 : value);
  }
}
