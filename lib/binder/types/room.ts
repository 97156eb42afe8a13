// Derby gives a sum a type with too few digits, and then lets it outgrow that type. Here the type has room for the
// digits, and Derby's precision is only what it is described as.
import { describedType, isExact } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { decimal, wholeDigits } from './standard.js';

/** `type`, able to hold the whole digits of `wider`. */
export function withRoomFor(type: SqlType, wider: SqlType): SqlType {
  if (type.kind !== 'DECIMAL' || !isExact(wider) || wholeDigits(wider) <= wholeDigits(type)) return type;
  return { ...decimal(wholeDigits(wider) + type.scale, type.scale), describedPrecision: type.precision };
}

/** What a rule makes of types as they are described, with room for what it makes of them as they are. */
export function keepingRoom(rule: (...types: SqlType[]) => SqlType, ...types: SqlType[]): SqlType {
  const described = types.map(describedType);
  return described.every((type, i) => type === types[i])
    ? rule(...types)
    : withRoomFor(rule(...described), rule(...types));
}
