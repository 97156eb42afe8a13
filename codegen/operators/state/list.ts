import type { Expression, Identifier } from 'estree';
import { fitsInt32, isExact, isFloat, mayBeBigint, type SqlType } from '../../../runtime/values/index.js';
import { js, type Block } from '../../builder/index.js';

export type ItemKind = 'int' | 'double' | 'number' | 'any';

const MAKERS = { int: 'IntList', double: 'DoubleList', number: 'numberList', any: 'valueList' } as const;

export function itemKindOf(type: SqlType, nullable: boolean): ItemKind {
  if (nullable) return 'any';
  if (fitsInt32(type)) return 'int';
  if (mayBeBigint(type)) return 'number';
  return isFloat(type) || isExact(type) ? 'double' : 'any';
}

/** A growing list in generated code, in a typed array if its items allow. */
export class List {
  readonly variable: Identifier;
  /** What to index. It may be longer than the list. */
  readonly items: Expression;
  readonly length: Expression;

  constructor(setup: Block, hint: string, kind: ItemKind) {
    const maker = setup.module.imported(MAKERS[kind]);
    const isTyped = kind === 'int' || kind === 'double';
    this.variable = setup.declare(hint, isTyped ? js`new ${maker}()` : js`${maker}()`);
    this.items = isTyped ? js`${this.variable}.items` : this.variable;
    this.length = js`${this.variable}.length`;
  }

  push(block: Block, value: Expression): void {
    block.emit`${this.variable}.push(${value});`;
  }

  at(index: Expression): Expression {
    return js`${this.items}[${index}]`;
  }
}
