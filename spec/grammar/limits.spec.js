import { expect } from 'chai';
import { MAX_DEPTH, MAX_NAME_LENGTH, MAX_STATEMENT_LENGTH } from '../../dist/grammar/limits.js';
import { nest, repeat } from '../support/lists.js';
import { faultOf, parse, parseExpression } from './support.js';

function chainLength(node) {
  let length = 1;
  for (let link = node; link.left; link = link.left) length += 1;
  return length;
}

describe('grammar: limits', function () {
  this.timeout(30_000);

  it('reads long lists', () => {
    expect(parseExpression(`a IN (${repeat(20_000, (n) => n, ',')})`).items).to.have.length(20_000);
    expect(parse(`VALUES ${repeat(20_000, (n) => `(${n}, 'x')`, ',')}`).query.body.rows).to.have.length(20_000);
    expect(parse(`VALUES ${repeat(5_000, (n) => `(f(${n}), 1)`, ',')}`).query.body.rows).to.have.length(5_000);
    expect(parseExpression(repeat(2_000, (n) => `a = -${n}`, ' OR ')).operands).to.have.length(2_000);
    expect(parseExpression(`CASE a ${repeat(2_000, (n) => `WHEN -${n} THEN -1`, ' ')} END`).branches).to.have.length(
      2_000,
    );
  });

  it('reads the chains that people write', () => {
    expect(chainLength(parseExpression(repeat(500, (n) => n, ' + ')))).to.equal(500);
    expect(chainLength(parse(repeat(300, () => 'SELECT a FROM t', ' UNION ')).query.body)).to.equal(300);
    expect(chainLength(parse(`SELECT * FROM t${' LEFT JOIN t ON p'.repeat(100)}`).query.body.from[0])).to.equal(101);
    expect(parseExpression(nest(200, 'f(', '1', ')')).kind).to.equal('FunctionCall');
    expect(parseExpression(nest(60, '(SELECT ', '1', ')')).kind).to.equal('Subquery');
  });

  it('reads a name of the greatest length', () => {
    expect(parseExpression('n'.repeat(MAX_NAME_LENGTH)).parts[0].name).to.have.length(MAX_NAME_LENGTH);
  });

  for (const [name, sql] of Object.entries({
    'nested parentheses': () => `VALUES ${nest(100_000, '(', '1', ')')}`,
    NOTs: () => `VALUES ${nest(100_000, 'NOT ', 'TRUE', '')}`,
    'nested CASEs': () => `VALUES ${nest(10_000, 'CASE WHEN p THEN ', '1', ' END')}`,
    'a long sum': () => `VALUES ${repeat(200_000, () => 1, '+')}`,
    'a long product': () => `VALUES ${repeat(MAX_DEPTH, () => 't.a', '*')}`,
    'a long UNION': () => repeat(MAX_DEPTH, () => 'VALUES 1', ' UNION '),
    'nested queries': () => `VALUES ${nest(100, '(SELECT ', '1', ')')}`,
    'a deep type': () => `CREATE TABLE t (a INT${' ARRAY'.repeat(MAX_DEPTH)})`,
    'a huge statement': () => `VALUES '${'x'.repeat(MAX_STATEMENT_LENGTH)}'`,
    'text with ever more readings': () => `SELECT * FROM ${repeat(60, () => 'lateral f (a)', ', ')}`,
  })) {
    it(`refuses ${name} with 54001`, () => expect(faultOf(sql()).sqlState).to.equal('54001'));
  }
});
