import { INTERVAL_UNITS, wordSet } from '../lexer/keywords.js';
import { isWord, type Token, type TokenType } from '../lexer/token.js';
import type { TokenClass } from './rule.js';

/** Words that can name a function even where they are reserved. */
const FUNCTION_WORDS = wordSet(`
  AVG BIGINT CHAR CHARACTER_LENGTH DOUBLE HOUR INT INTEGER LEFT LOWER LTRIM MAX MIN MINUTE NULLIF RIGHT RTRIM SECOND
  SMALLINT SUBSTR SUBSTRING SUM TRANSLATE TRIM UPPER VARCHAR YEAR`);

/** Words of the built-in types, and what can follow the name of a column that has no type. */
const TYPE_WORDS = wordSet(`
  ARRAY BIGINT BINARY BLOB BOOL BOOLEAN CHAR CHARACTER CLOB DATE DEC DECIMAL DOUBLE FLOAT GENERATED INT INTEGER JSON
  JSONB LONG NATIONAL NCHAR NCLOB NUMERIC NVARCHAR PRECISION REAL SMALLINT TEXT TIME TIMESTAMP VARCHAR VARYING XML
  BYTEA DATETIME FLOAT4 FLOAT8 INT2 INT4 INT8 TIMESTAMPTZ`);

/** The words that these classes tell apart, beyond those that the rules quote. */
export const CLASSIFIED_WORDS: readonly string[] = [...FUNCTION_WORDS, ...TYPE_WORDS, ...INTERVAL_UNITS, 'USER'];

function isName({ type }: Token): boolean {
  return type === 'name' || type === 'label' || type === 'quotedName';
}

function ofType(type: TokenType, description: string): TokenClass {
  return { description, test: (token) => token.type === type };
}

function reserved(description: string, words: ReadonlySet<string>): TokenClass {
  return { description, test: ({ type, text }) => type === 'reserved' && words.has(text) };
}

export const name: TokenClass = { description: 'a name', test: isName };
export const anyName: TokenClass = { description: 'a name', test: (token) => isWord(token) || isName(token) };
export const bareAlias: TokenClass = {
  description: 'an alias',
  test: ({ type }) => type === 'name' || type === 'quotedName',
};
/** POSITION has rules of its own, since its IN could be read as a predicate. */
export const functionName: TokenClass = {
  description: 'a name',
  test: (token) => (isName(token) && token.text !== 'POSITION') || FUNCTION_WORDS.has(token.text),
};
export const typeName: TokenClass = {
  description: 'a type',
  test: (token) => isName(token) && !TYPE_WORDS.has(token.text),
};
/** Where USER is not reserved it is read as a column. */
export const reservedUser = reserved('USER', wordSet('USER'));
export const arrayKeyword = reserved('ARRAY', wordSet('ARRAY'));
export const intervalUnit = reserved('a unit such as DAY', INTERVAL_UNITS);
export const string = ofType('string', 'a string');
export const binary = ofType('binary', 'a hexadecimal string');
export const number = ofType('number', 'a number');
export const parameter = ofType('parameter', 'a parameter');
export const properties = ofType('properties', '--DERBY-PROPERTIES');
export const constants = ofType('constants', "'('");
export const constantRows = ofType('constantRows', "'('");
