// The default dialect's functions on JSON.
import { constant } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { SqlType, Value } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/bind.js';
import { runtimeCall } from '../expressions/nodes.js';
import { anyLength } from '../expressions/text.js';
import { coerce } from '../types/conversion.js';
import { arrayOf, INTEGER, JSON_TYPE, TEXT, UNKNOWN } from '../types/standard.js';
import { type Builtin, type Builtins, calls, signature, type Slot, slot, textual } from './definition.js';
import { argumentType, unpairedKey } from './errors.js';

const JSON_ELEMENTS = arrayOf(JSON_TYPE, true);

const json = slot('JSON', JSON_TYPE, ({ kind }) => kind === 'JSON');

/** The value as a result would hold it. Unlike a cast, this does not parse text. */
export function toJson(value: Expr): Expr {
  if (value.type.kind === 'JSON' || value.type === UNKNOWN) return coerce(value, JSON_TYPE);
  return runtimeCall('toJson', [value, constant(value.type as Value, JSON_TYPE)], JSON_TYPE);
}

function fitsJson(type: SqlType): boolean {
  if (type.kind === 'ROW') return type.fields.every((field) => fitsJson(field.type));
  return type.kind === 'ARRAY' ? fitsJson(type.element) : !/BINARY|BLOB|XML/.test(type.kind);
}

export const jsonable: Slot = (argument, { name, scope }) => {
  const value = bindExpression(argument, scope, argument.kind === 'Parameter' ? JSON_TYPE : undefined);
  if (!fitsJson(value.type)) throw argumentType('42884', name, 'a value that JSON can hold', value.type, argument.span);
  return value;
};

function listOf(elements: readonly Expr[], element: SqlType): Expr {
  return { kind: 'Construct', type: arrayOf(element, true), nullable: false, elements };
}

const buildArray: Builtin = {
  arity: [0, Infinity],
  bind(site) {
    const elements = site.call.args.map((argument) => toJson(jsonable(argument, site)));
    return runtimeCall('identity', [listOf(elements, JSON_TYPE)], JSON_TYPE);
  },
};

const buildObject: Builtin = {
  arity: [0, Infinity],
  bind(site) {
    const { args } = site.call;
    if (args.length % 2 === 1) throw unpairedKey(site.name, args[args.length - 1].span);
    const keys = args.filter((_, i) => i % 2 === 0).map((key) => coerce(anyLength(textual(key, site)), TEXT));
    const values = args.filter((_, i) => i % 2 === 1).map((value) => toJson(jsonable(value, site)));
    return runtimeCall('jsonObject', [listOf(keys, TEXT), listOf(values, JSON_TYPE)], JSON_TYPE);
  },
};

function elementsOf(value: Expr): Expr {
  return runtimeCall('jsonElements', [value], JSON_ELEMENTS);
}

const FUNCTIONS: Builtins = {
  JSON_ARRAY_ELEMENTS: signature([json], ([value]) => elementsOf(value)),
  JSON_ARRAY_ELEMENTS_TEXT: signature([json], calls('jsonTexts', arrayOf(TEXT, true))),
  JSON_ARRAY_LENGTH: signature([json], ([value]) => runtimeCall('lengthOf', [elementsOf(value)], INTEGER)),
  JSON_BUILD_ARRAY: buildArray,
  JSON_BUILD_OBJECT: buildObject,
  JSON_TYPEOF: signature([json], calls('jsonKind', TEXT)),
  TO_JSON: signature([jsonable], ([value]) => toJson(value)),
};

/** JSONB is another name for JSON, in the names of functions too. */
export const JSON_FUNCTIONS: Builtins = Object.fromEntries(
  Object.entries(FUNCTIONS).flatMap(([name, builtin]) => [
    [name, builtin],
    [name.replace('JSON', 'JSONB'), builtin],
  ]),
);
