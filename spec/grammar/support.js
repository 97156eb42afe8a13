import { expect } from 'chai';
import { parseSingleStatement } from '../../dist/grammar/index.js';

/** A tree without spans and empty fields, in which names and simple values are strings. */
export function outline(node) {
  if (Array.isArray(node)) return node.map(outline);
  if (typeof node !== 'object' || node === null) return node;
  switch (node.kind) {
    case 'Identifier':
      return node.name;
    case 'QualifiedName':
      return node.schema ? `${node.schema.name}.${node.name.name}` : node.name.name;
    case 'ColumnReference':
      return outline(node.parts).join('.');
    case 'NumberLiteral':
      return node.text;
    case 'StringLiteral':
      return `'${node.value}'`;
  }
  const isShown = ([key, value]) => key !== 'span' && value !== undefined && value !== false && value?.length !== 0;
  const fields = Object.entries(node).filter(isShown);
  return Object.fromEntries(fields.map(([key, value]) => [key, outline(value)]));
}

export const parse = (sql, dialect = 'furlong') => parseSingleStatement(sql, dialect);
export const parseExpression = (sql, dialect) => parse(`SELECT ${sql} FROM t`, dialect).query.body.items[0].expression;

export function faultOf(sql, dialect) {
  try {
    parse(sql, dialect);
  } catch (error) {
    return error;
  }
  return expect.fail(`${sql.slice(0, 200)} was accepted`);
}

/** Each case is a text and the outline of what `read` makes of it. */
export function itReads(read, cases) {
  for (const [sql, expected] of cases) it(sql, () => expect(outline(read(sql))).to.deep.equal(expected));
}

/** Each case is two texts that must give the same tree. */
export function itEquates(read, cases) {
  for (const [sql, other] of cases) {
    it(`${sql} means ${other}`, () => expect(outline(read(sql))).to.deep.equal(outline(read(other))));
  }
}
