// A ROW is an object in JavaScript, and an ARRAY an array. Both are copied on the way in.
import { at, classOf, invalidValue, nullPart } from '../errors.js';
import type { Value } from '../types.js';

/** Turns a JavaScript value other than null and undefined into the value that the engine holds, or throws. */
export type Converter = (raw: unknown) => Value;

type FieldConverter = readonly [key: string, convert: Converter, nullable: boolean];

/** A property of the caller's object. What every object inherits, such as `constructor`, is not data. */
export function propertyOf(object: object, key: string | number): unknown {
  const raw = (object as Record<string, unknown>)[key];
  const isInherited = (typeof raw === 'function' || key === '__proto__') && key in {} && !Object.hasOwn(object, key);
  return isInherited ? undefined : raw;
}

/** For a field or element that is NULL only if `nullable`. */
export function checkPart(value: Value, nullable: boolean): Value {
  if (value === null && !nullable) throw nullPart();
  return value;
}

function convertPart(raw: unknown, key: string | number, convert: Converter, nullable: boolean): Value {
  try {
    return raw === null || raw === undefined ? checkPart(null, nullable) : convert(raw);
  } catch (error) {
    throw at(typeof key === 'number' ? `element [${key}]` : `field ${key}`, error);
  }
}

export function rowConverter(fields: readonly FieldConverter[]): Converter {
  return (raw) => {
    if (classOf(raw) !== 'Object') throw invalidValue(raw, 'ROW', '22005');
    return fields.map(([key, convert, nullable]) =>
      convertPart(propertyOf(raw as object, key), key, convert, nullable),
    );
  };
}

export function arrayConverter(convert: Converter, nullable: boolean): Converter {
  return (raw) => {
    if (!Array.isArray(raw)) throw invalidValue(raw, 'ARRAY', '22005');
    const elements: Value[] = [];
    for (let i = 0; i < raw.length; i++) elements.push(convertPart(raw[i], i, convert, nullable));
    return elements;
  };
}
