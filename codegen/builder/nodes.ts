// The nodes that a template cannot spell, because they hold text or have any number of parts.
import type {
  BinaryOperator,
  Expression,
  Identifier,
  Literal,
  MemberExpression,
  Node,
  Property,
  Statement,
} from 'estree';
import type { Span } from '../ir/expression.js';

export type Primitive = string | number | bigint | boolean | null;

/** What the printer reads on a node besides ESTree. */
export interface Annotations {
  comments?: { type: 'Line' | 'Block'; value: string }[];
  pure?: boolean;
  span?: Span;
}

export const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

export function identifier(name: string): Identifier {
  return { type: 'Identifier', name };
}

/** A string as JavaScript source that is also safe inside an HTML script element. */
export function quote(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(/<(?=[/!]|script)|[\u007f-\u009f\u2028\u2029]/gi, escape);
}

export function literal(value: Primitive): Expression {
  if (typeof value === 'string') return { type: 'Literal', value, raw: quote(value) };
  if ((typeof value === 'number' || typeof value === 'bigint') && value < 0) {
    return { type: 'UnaryExpression', operator: '-', prefix: true, argument: literal(-value) };
  }
  return { type: 'Literal', value, raw: typeof value === 'bigint' ? `${value}n` : String(value) } as Literal;
}

export function member(object: Expression, key: string): MemberExpression {
  const computed = !PLAIN_NAME.test(key);
  return {
    type: 'MemberExpression',
    object,
    property: computed ? literal(key) : identifier(key),
    computed,
    optional: false,
  };
}

export function arrayOf(elements: readonly Expression[]): Expression {
  return { type: 'ArrayExpression', elements: [...elements] };
}

export function objectOf(entries: Iterable<readonly [string, Expression]>): Expression {
  const properties = Array.from(entries, ([name, value]): Property => {
    // Only the computed form of `__proto__` makes a property rather than setting the prototype.
    const computed = name === '__proto__';
    const key = PLAIN_NAME.test(name) && !computed ? identifier(name) : literal(name);
    const shorthand = key.type === 'Identifier' && value.type === 'Identifier' && value.name === name;
    return { type: 'Property', kind: 'init', key, value, computed, method: false, shorthand };
  });
  return { type: 'ObjectExpression', properties };
}

/** Primitives, arrays and plain objects as a literal. Undefined properties are left out. */
export function data(value: unknown): Expression {
  if (typeof value !== 'object' || value === null) return literal((value ?? null) as Primitive);
  if (Array.isArray(value)) return arrayOf(value.map(data));
  return objectOf(dataEntries(value));
}

export function dataEntries(object: object): [string, Expression][] {
  const entries = Object.entries(object).filter(([, item]) => item !== undefined);
  return entries.map(([key, item]) => [key, data(item)]);
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { type: 'BinaryExpression', operator, left, right };
}

/** Joins tests with `&&` or `||`. */
export function chain(operator: '&&' | '||', tests: readonly Expression[]): Expression {
  if (tests.length === 0) return literal(operator === '&&');
  return tests.reduce((left, right) => ({ type: 'LogicalExpression', operator, left, right }));
}

/** The opposite of a test. `<` and its kin are not flipped, since they are also false for undefined and NaN. */
export function negate(test: Expression): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'Literal' && typeof test.value === 'boolean') return literal(!test.value);
  if (test.type === 'BinaryExpression' && test.operator === '===') return { ...test, operator: '!==' };
  if (test.type === 'BinaryExpression' && test.operator === '!==') return { ...test, operator: '===' };
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument: test };
}

export function breakTo(label: Identifier): Statement {
  return { type: 'BreakStatement', label };
}

/** Whether repeating the expression costs nothing and does nothing. */
export function isSimple(node: Expression): boolean {
  if (node.type === 'UnaryExpression') return node.argument.type === 'Literal';
  return node.type === 'Identifier' || node.type === 'Literal';
}

/** Text that can stand inside a one-line comment. */
export function commentText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/\*\//g, '* /')
    .replace(/<(?=[/!]|script)/gi, '< ')
    .replace(/([#@])(?=\s*source|__|ts-)/gi, '$1_');
}

export function commented<T extends Node>(node: T, text: string | undefined): T & Annotations {
  return text ? { ...node, comments: [{ type: 'Line', value: commentText(text) }] } : node;
}

/** Tells bundlers that a top-level call may be dropped if its result is unused. */
export function pure(node: Expression): Expression & Annotations {
  return node.type === 'CallExpression' || node.type === 'NewExpression' ? { ...node, pure: true } : node;
}

/** Points the source map from a call or a function to the SQL that it came from. */
export function located<T extends Node>(node: T, span: Span | undefined): T & Annotations {
  return span ? { ...node, span } : node;
}
