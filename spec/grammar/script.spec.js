import { expect } from 'chai';
import { parseStatement, splitScript } from '../../dist/grammar/index.js';
import { outline, parse, parseExpression } from './support.js';

const split = (text) => splitScript(text, 'furlong');
const headings = (...lines) => split(lines.join('\r\n')).map(({ name, doc }) => [name?.text, ...doc]);

describe('grammar: scripts', () => {
  it('splits only at semicolons outside quotes and comments', () => {
    const pieces = split(`\uFEFF;VALUES ';' ; ; SELECT ";" /* ; /* ; */ ; */ FROM t -- ;\n;\nVALUES 3`);
    expect(pieces.map(({ sql }) => sql)).to.deep.equal([
      "VALUES ';'",
      'SELECT ";" /* ; /* ; */ ; */ FROM t',
      'VALUES 3',
    ]);
  });

  it('finds nothing in a script of comments', () => expect(split('-- a\n/* b */')).to.deep.equal([]));

  it('does not let a bad statement hide the next', () => {
    const outcomes = split('VALUES @; VALUES (; VALUES 1').map((piece) => {
      try {
        return parseStatement(piece, 'furlong').kind;
      } catch (error) {
        return error.sqlState;
      }
    });
    expect(outcomes).to.deep.equal(['42X02', '42X01', 'QueryStatement']);
  });

  it('gives statements of the same shape their own names, values and spans', () => {
    const text = "INSERT INTO a (x) VALUES (1); INSERT INTO b (y) VALUES ('2', 3); INSERT INTO c (z) VALUES (4)";
    for (const piece of split(text)) {
      const alone = ' '.repeat(piece.span.start) + piece.sql;
      expect(parseStatement(piece, 'furlong')).to.deep.equal(parse(alone));
    }
  });

  it('reads the name and the doc comment above a statement', () => {
    expect(
      headings('-- Before.', '-- name: first :many', '-- After.', '', 'VALUES 1;', '/* name: second */ VALUES 2'),
    ).to.deep.equal([['first', 'Before.', 'After.'], ['second']]);
    expect(headings('/**', ' * One.', ' * Two.', ' */', 'VALUES 1')).to.deep.equal([[undefined, 'One.', 'Two.']]);
  });

  it('leaves out comments that are about something else', () => {
    expect(headings('-- The file.', '', '-- name: a', 'VALUES 1 -- inside', '; -- trailing', 'VALUES 2')).to.deep.equal(
      [['a'], [undefined]],
    );
  });

  it('gives the span of a name', () => {
    expect(split('--name:  top\nVALUES 1')[0].name).to.deep.equal({ text: 'top', span: { start: 9, end: 12 } });
  });

  it('folds a name and keeps its spelling', () => {
    const names = ['fullName', 'größe', 'title', '名前', '𐐨x', '"a ""b"""'].map((sql) => parseExpression(sql).parts[0]);
    expect(names.map(({ name }) => name)).to.deep.equal(['FULLNAME', 'GRÖSSE', 'TITLE', '名前', '𐐀X', 'a "b"']);
    expect(names.map(({ spelling }) => spelling)).to.deep.equal(['fullName', 'größe', 'title', '名前', '𐐨x', 'a "b"']);
  });

  it('takes the members of Object.prototype as plain names', () => {
    expect(outline(parseExpression('__proto__.constructor.toString'))).to.equal('__PROTO__.CONSTRUCTOR.TOSTRING');
  });

  it('takes U+2028 as a space that does not end a comment', () => {
    expect(outline(parse('VALUES\u20281 -- a\u2028, 2'))).to.deep.equal(outline(parse('VALUES 1')));
  });
});
