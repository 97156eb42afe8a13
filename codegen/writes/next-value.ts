import { type Block, js, literal, located, type Operand } from '../builder/index.js';
import type { NextValue } from '../ir/expression.js';

export function generateNextValue({ schema, name, identityOf, span }: NextValue, block: Block): Operand {
  const { prologue, sources } = block.frame;
  const counter = prologue.memo(`counter ${JSON.stringify([schema, name])}`, () =>
    prologue.declare(
      'counter',
      identityOf
        ? js`${block.runtime('tableOf')}(${sources}, ${block.module.table(identityOf)}).identity`
        : js`${block.runtime('sequenceOf')}(${sources}, ${literal(schema)}, ${literal(name)})`,
    ),
  );
  const next = located(js`${block.runtime('nextValue')}(${counter})`, span);
  return { code: block.declare('next', next), nullable: false };
}
