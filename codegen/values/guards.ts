// A guard takes the usual form of a value inline. It must give what the type's converter would, or leave it to that.
import type { Expression } from 'estree';
import { isText, type ArrayType, type DecimalType, type RowType, type SqlType } from '../../runtime/values/index.js';
import { arrayOf, chain, js, member, type Block } from '../builder/index.js';

/** Adding and subtracting 1.5 * 2^52 rounds to an integer, more cheaply than Math.round. */
const ROUNDER = 1.5 * 2 ** 52;

/** No JavaScript string is this long. */
const STRING_LIMIT = 2 ** 30;

/** The held value for the caller's `raw`: worked out inline if it has the usual form, and by `slow` if not. */
export function guardInput(
  block: Block,
  raw: Expression,
  type: SqlType,
  nullable: boolean,
  slow: Expression,
): Expression {
  const value = block.hold('raw', raw);
  const otherwise = nullable ? js`${value} === null ? null : ${slow}` : slow;
  const when = (test: Expression, result = value): Expression => js`${test} ? ${result} : ${otherwise}`;
  if (isText(type)) {
    const isString = js`typeof ${value} === "string"`;
    if (type.kind === 'CHAR') return when(js`${isString} && ${value}.length === ${type.length}`);
    return when(type.length < STRING_LIMIT ? js`${isString} && ${value}.length <= ${type.length}` : isString);
  }
  switch (type.kind) {
    case 'SMALLINT':
      return when(js`typeof ${value} === "number" && (${value} << 16) >> 16 === ${value}`, js`${value} | 0`);
    case 'INTEGER':
      return when(js`typeof ${value} === "number" && (${value} | 0) === ${value}`, js`${value} | 0`);
    case 'BIGINT':
      return when(js`Number.isSafeInteger(${value})`);
    case 'DECIMAL':
      return guardDecimal(block, value, type, otherwise);
    case 'DOUBLE':
      return when(js`Number.isFinite(${value})`);
    case 'REAL': {
      const isInRange = js`Math.abs(${value}) < 3e38 && (Math.abs(${value}) > 1e-44 || ${value} === 0)`;
      return when(js`typeof ${value} === "number" && ${isInRange}`, js`Math.fround(${value})`);
    }
    case 'BOOLEAN':
      return when(js`typeof ${value} === "boolean"`);
    case 'DATE':
      return js`${block.runtime('readDate')}(${value}) || ${otherwise}`;
    case 'TIME':
      return js`${block.runtime('readTime')}(${value}) || ${otherwise}`;
    case 'TIMESTAMP':
      return js`${block.runtime('readTimestamp')}(${value}) || ${otherwise}`;
    case 'ROW':
      return js`${guardRow(block, value, type)} ?? ${otherwise}`;
    case 'ARRAY':
      return js`${guardArray(block, value, type)} ?? ${otherwise}`;
    case 'JSON':
      // A document is read in place. Whatever is taken from it is checked when it is copied out.
      return when(js`${value}?.constructor === Object || Array.isArray(${value})`);
    default:
      return otherwise;
  }
}

/** The product may be off by 2^-52 of its size, so a value that near to a half takes the slow path. */
function guardDecimal(block: Block, raw: Expression, type: DecimalType, otherwise: Expression): Expression {
  if (type.scale > 22) return otherwise;
  const digits = Math.min(type.precision, 15);
  const margin = digits <= 13 ? 0.49 : 0.25;
  const product = type.scale === 0 ? raw : js`${raw} * ${10 ** type.scale}`;
  const scaled = block.declare('scaled', js`typeof ${raw} === "number" ? ${product} : NaN`);
  const whole = block.declare('whole', js`${scaled} + ${ROUNDER} - ${ROUNDER}`);
  return js`Math.abs(${scaled} - ${whole}) < ${margin} && Math.abs(${whole}) < ${10 ** digits} ? ${whole} : ${otherwise}`;
}

/** A field or element, or undefined if it needs the slow path. */
function guardPart(block: Block, hint: string, raw: Expression, type: SqlType, nullable: boolean): Expression {
  const value = block.declare('raw', nullable ? js`${raw} ?? null` : raw);
  return block.declare(hint, guardInput(block, value, type, nullable, js`undefined`));
}

function guardRow(block: Block, raw: Expression, { fields }: RowType): Expression {
  const row = block.variable('row');
  if (fields.some(({ key }) => key === '__proto__')) return row;
  const body = block.child();
  const parts = fields.map(({ key, type, nullable }) => guardPart(body, key, member(raw, key), type, nullable));
  const isComplete = chain(
    '&&',
    parts.map((part) => js`${part} !== undefined`),
  );
  block.emit`if (${raw}?.constructor === Object) { ${body}; if (${isComplete}) ${row} = ${arrayOf(parts)}; }`;
  return row;
}

function guardArray(block: Block, raw: Expression, { element, nullableElements }: ArrayType): Expression {
  const elements = block.variable('elements', js`Array.isArray(${raw}) ? [] : undefined`);
  const i = block.name('i');
  const body = block.child();
  const part = guardPart(body, 'element', js`${raw}[${i}]`, element, nullableElements);
  block.emit`for (let ${i} = 0; ${elements} !== undefined && ${i} < ${raw}.length; ${i}++) {
    ${body};
    if (${part} === undefined) ${elements} = undefined;
    else ${elements}.push(${part});
  }`;
  return elements;
}
