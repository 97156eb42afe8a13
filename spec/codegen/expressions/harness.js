// Builds IR by hand, and turns it into functions on values as the engine holds them.
import * as runtime from 'furlong/runtime';
import { statements } from '../../../dist/codegen/builder/index.js';
import {
  checkParameters,
  foldConstant,
  generateCondition,
  generateExpression,
} from '../../../dist/codegen/expressions/index.js';
import { generateScript } from '../../../dist/codegen/module.js';

export { and, compare, constant, isNull, not, or } from '../../../dist/codegen/ir/build.js';

export const [SMALLINT, INTEGER, BIGINT, REAL, DOUBLE, BOOLEAN, DATE, TIME, TIMESTAMP, JSON_TYPE] =
  'SMALLINT INTEGER BIGINT REAL DOUBLE BOOLEAN DATE TIME TIMESTAMP JSON'.split(' ').map((kind) => ({ kind }));
export const decimal = (precision, scale) => ({ kind: 'DECIMAL', precision, scale });
export const char = (length) => ({ kind: 'CHAR', length });
export const varchar = (length) => ({ kind: 'VARCHAR', length });
export const array = (element, nullableElements = true) => ({ kind: 'ARRAY', element, nullableElements });
export const row = (types, nullable = true) => ({
  kind: 'ROW',
  fields: Object.entries(types).map(([key, type]) => ({ name: key.toUpperCase(), key, type, nullable })),
});

export const node = (kind, type, fields) => ({ kind, type, nullable: true, ...fields });
export const arithmetic = (operator, left, right, type) => node('Arithmetic', type, { operator, left, right });
export const cast = (operand, type, mode = 'explicit') => node('Cast', type, { operand, mode });

/** A reference to the function's argument number `id`. */
export function argument(id, type, nullable = true) {
  return { kind: 'ColumnRef', type, nullable, column: { id, name: `a${id}`, type, nullable } };
}

/** A function of `params` and of `count` more arguments. `fill` gives its result, in a block that stands for a row. */
export function generate(count, fill, { parameters = [], exactNumbers } = {}) {
  const code = generateScript(
    (module) => {
      const name = module.name('run');
      module.defineFunction(name, { parameters, extra: Array(count).fill('given') }, (block, given) => {
        const execution = block.childExecution();
        const body = execution.child(statements`return;`[0]);
        const result = fill(body, given);
        execution.emit`${body}; return ${result};`;
        block.emit`${execution};`;
        checkParameters(block);
      });
      return name;
    },
    { exactNumbers },
  );
  const run = new Function('runtime', code)(runtime);
  return Object.assign((values, params) => run(undefined, params, undefined, ...values), { code });
}

function compileWith(generator, args, options) {
  const fill = (block, given) => {
    args.forEach(({ column }, i) => {
      // Read through a statement, as a table's column is.
      block.bind(column, { read: (at) => ({ code: at.declare('read', given[i]), nullable: column.nullable }) });
    });
    return generator(block);
  };
  return generate(args.length, fill, options);
}

export function compileValue(expr, args = [], options) {
  return compileWith((block) => generateExpression(expr, block).code, args, options);
}

export function compileCondition(expr, args = [], options) {
  return compileWith((block) => generateCondition(expr, block), args, options);
}

/** The result, with -0 as 0, or the SQLSTATE of the error. */
export function outcome(compute) {
  try {
    const value = compute();
    return value === 0 ? 0 : value;
  } catch (error) {
    if (!(error instanceof runtime.SqlError)) throw error;
    return { sqlState: error.sqlState };
  }
}

/** What an expression of constants comes to. One that is not folded is run. */
export function foldedOutcome(expr) {
  const folded = foldConstant(expr);
  return folded.kind === 'Constant' ? folded.value : outcome(() => compileValue(folded)([]));
}
