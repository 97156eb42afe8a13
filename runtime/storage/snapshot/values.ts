// Values as a snapshot spells them: what `exactNumbers` returns, except where JSON cannot carry that.
import { nullInRequiredColumn } from '../../activation/errors.js';
import { converterOf, exporterOf } from '../../values/boundary/by-type.js';
import { binaryToBytes } from '../../values/boundary/strings.js';
import { isBinary } from '../../values/type-facts.js';
import type { SqlType, Value } from '../../values/types.js';
import { notInSnapshotForm } from '../errors.js';

const SECONDS_PER_DAY = 86400;

type Encoder = (value: Value) => unknown;
type Decoder = (saved: unknown) => Value;

export function encoderOf(type: SqlType): Encoder {
  const encode = knownEncoderOf(type);
  return (value) => (value === null ? null : encode(value));
}

function knownEncoderOf(type: SqlType): Encoder {
  if (isBinary(type)) return (value) => btoa(value as string);
  switch (type.kind) {
    case 'BIGINT':
      return String;
    case 'ROW': {
      const encoders = type.fields.map((field) => encoderOf(field.type));
      return (value) => (value as Value[]).map((item, i) => encoders[i](item));
    }
    case 'ARRAY': {
      const encode = encoderOf(type.element);
      return (value) => (value as Value[]).map(encode);
    }
    default:
      return exporterOf(type, true);
  }
}

export function decoderOf(type: SqlType, nullable: boolean, parseXml?: Decoder): Decoder {
  const decode = (type.kind === 'XML' && parseXml) || knownDecoderOf(type);
  return (saved) => {
    if (saved === undefined) throw notInSnapshotForm();
    if (saved === null && !nullable) throw nullInRequiredColumn();
    return saved === null ? null : decode(saved);
  };
}

function knownDecoderOf(type: SqlType): Decoder {
  if (type.kind === 'ROW') {
    const decoders = type.fields.map((field) => decoderOf(field.type, field.nullable));
    return (saved) => {
      if (!Array.isArray(saved) || saved.length !== decoders.length) throw notInSnapshotForm();
      return decoders.map((decode, i) => decode(saved[i]));
    };
  }
  if (type.kind === 'ARRAY') {
    const decode = decoderOf(type.element, type.nullableElements);
    return (saved) => {
      if (!Array.isArray(saved)) throw notInSnapshotForm();
      return Array.from(saved, decode);
    };
  }
  const convert = converterOf(type);
  // SQL can spell the end of the day, though JavaScript's input may not.
  if (type.kind === 'TIME') return (saved) => (saved === '24:00:00' ? SECONDS_PER_DAY : convert(saved));
  return isBinary(type) ? (saved) => convert(bytesOf(saved)) : convert;
}

function bytesOf(base64: unknown): Uint8Array {
  if (typeof base64 !== 'string') throw notInSnapshotForm();
  try {
    return binaryToBytes(atob(base64));
  } catch {
    throw notInSnapshotForm();
  }
}
