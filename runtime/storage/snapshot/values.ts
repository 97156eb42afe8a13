// Values as a snapshot spells them: what `exactNumbers` returns, except where JSON cannot carry that.
import { nullInRequiredColumn } from '../../activation/errors.js';
import { exporterOf } from '../../values/boundary/by-type.js';
import { binaryToBytes } from '../../values/boundary/strings.js';
import { SECONDS_PER_DAY } from '../../values/timestamps.js';
import { isBinary } from '../../values/type-facts.js';
import type { SqlType, Value } from '../../values/types.js';
import type { StoredColumn } from '../definition.js';
import { notInSnapshotForm } from '../errors.js';

/** SQL can spell this TIME, though JavaScript can neither give nor get it. */
const END_OF_DAY = '24:00:00';

type Encoder = (value: Value) => unknown;
type Decoder = (saved: unknown) => Value;

export function encoderOf(type: SqlType): Encoder {
  const encode = partEncoderOf(type);
  return type.kind === 'TIME' ? (value) => (value === SECONDS_PER_DAY ? END_OF_DAY : encode(value)) : encode;
}

function partEncoderOf(type: SqlType): Encoder {
  const encode = knownEncoderOf(type);
  return (value) => (value === null ? null : encode(value));
}

function knownEncoderOf(type: SqlType): Encoder {
  if (isBinary(type)) return (value) => btoa(value as string);
  switch (type.kind) {
    case 'BIGINT':
      return String;
    case 'ROW': {
      const encoders = type.fields.map((field) => partEncoderOf(field.type));
      return (value) => (value as Value[]).map((item, i) => encoders[i](item));
    }
    case 'ARRAY': {
      const encode = partEncoderOf(type.element);
      return (value) => (value as Value[]).map(encode);
    }
    default:
      return exporterOf(type, true);
  }
}

export function decoderOf({ type, nullable, convert }: StoredColumn): Decoder {
  return (saved) => {
    if (saved === null && !nullable) throw nullInRequiredColumn();
    if (saved === END_OF_DAY && type.kind === 'TIME') return SECONDS_PER_DAY;
    return saved === null ? null : convert(asInput(saved, type));
  };
}

/** A saved value in the form that a row object would have. */
function asInput(saved: unknown, type: SqlType): unknown {
  if (saved === undefined) throw notInSnapshotForm();
  if (saved === null) return null;
  if (isBinary(type)) return bytesOf(saved);
  if (type.kind !== 'ROW' && type.kind !== 'ARRAY') return saved;
  if (!Array.isArray(saved)) throw notInSnapshotForm();
  if (type.kind === 'ARRAY') return Array.from(saved, (item) => asInput(item, type.element));
  if (saved.length !== type.fields.length) throw notInSnapshotForm();
  return Object.fromEntries(type.fields.map((field, i) => [field.key, asInput(saved[i], field.type)]));
}

function bytesOf(base64: unknown): Uint8Array {
  if (typeof base64 !== 'string') throw notInSnapshotForm();
  try {
    return binaryToBytes(atob(base64));
  } catch {
    throw notInSnapshotForm();
  }
}
