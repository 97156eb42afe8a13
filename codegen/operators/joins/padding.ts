import type { Expression } from 'estree';
import { literal, type Block } from '../../builder/index.js';
import type { Column } from '../../ir/expression.js';

/** Binds the columns to what they are in `matched` where `isMatched` holds, and to NULL elsewhere. */
export function bindPadded(
  row: Block,
  columns: readonly Column[],
  isMatched: Expression,
  bindMatched: (matched: Block) => void,
): void {
  for (const column of columns) {
    row.bind(column, {
      read(at) {
        const value = at.variable(column.name, literal(null));
        const matched = at.child();
        bindMatched(matched);
        const { code } = matched.column(column);
        at.emit`if (${isMatched}) { ${matched}; ${value} = ${code}; }`;
        return { code: value, nullable: true };
      },
    });
  }
}

/** Says of the columns what is true at an outer join's other sites: that they may be NULL. */
export function bindNullable(row: Block, columns: readonly Column[]): void {
  for (const column of columns) row.bind(column, { code: row.column(column).code, nullable: true });
}

export function bindNull(row: Block, columns: readonly Column[]): void {
  for (const column of columns) row.bind(column, { code: literal(null), nullable: true });
}
