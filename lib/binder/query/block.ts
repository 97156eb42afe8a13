import { ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { AggregateCall, Computed, Window, WindowCall } from '../../../codegen/ir/plan.js';
import type { Expression, Identifier, Span, WindowSpecification } from '../../../grammar/index.js';
import type { Ids } from '../../ids.js';
import { INTO_ARRAY } from '../aggregates/definition.js';
import type { BindContext } from '../context.js';
import { integer, runtimeCall } from '../expressions/nodes.js';
import type { Clause, RangeColumn } from '../scope.js';
import { isOrderable } from '../types/index.js';
import { arrayOf } from '../types/standard.js';
import { sameTree } from './equivalence.js';
import type { Found } from './lookup.js';
import { TreeIndex } from './tree-index.js';

/** What an item of a select list or of GROUP BY is: a column (or a field nested in one), or any other expression. */
export type Term = Readonly<{ found: Found; syntax?: Expression } | { found?: undefined; syntax: Expression }>;

export type GroupKey = Computed & Readonly<{ term: Term }>;

export interface Grouping {
  readonly keys: readonly GroupKey[];
  /** Each holds positions in `keys`. A plain GROUP BY has one. */
  readonly sets: readonly (readonly number[])[];
  /** The positions of the keys that are not columns, by their syntax. */
  readonly expressions: TreeIndex<number>;
}

/** A column, or under Derby a subquery, that is an error if the block turns out to be grouped. */
export type Ungrouped = Readonly<{ column?: string; clause: Clause; span: Span }>;

/** What the clauses of one SELECT that come after grouping have asked for. */
export class QueryBlock {
  readonly aggregates: AggregateCall[] = [];
  /** The same calls, by their arguments. */
  readonly aggregateIndex = new TreeIndex<AggregateCall>();
  /** What is computed for each row before it is grouped, and before its windows are. */
  readonly aggregateInputs: Computed[] = [];
  readonly windowInputs: Computed[] = [];
  /** The calls of GROUPING, each with the positions of its keys. */
  readonly groupingCalls: Readonly<{ column: Column; keys: readonly number[] }>[] = [];
  readonly windows: (Pick<Window, 'partitionBy' | 'orderBy'> & Readonly<{ calls: WindowCall[] }>)[] = [];
  /** The columns that a primary key among the keys determines. They become keys too, which splits no group. */
  readonly dependents: Computed[] = [];
  readonly ungrouped: Ungrouped[] = [];

  readonly grouping: Grouping | undefined;
  readonly namedWindows: ReadonlyMap<string, WindowSpecification>;

  constructor(grouping: Grouping | undefined, namedWindows: ReadonlyMap<string, WindowSpecification>) {
    this.grouping = grouping;
    this.namedWindows = namedWindows;
  }

  /** The key that holds the column or the field, with the part of the field's path that the key covers. */
  keyOfColumn({ column, fields }: Found): Readonly<{ value: Expr; fields: readonly Identifier[] }> | undefined {
    let best: Readonly<{ value: Expr; fields: readonly Identifier[] }> | undefined;
    for (const key of this.grouping?.keys ?? []) {
      const { found } = key.term;
      if (found?.column.value.column !== column.value.column) continue;
      if (!sameTree(found.fields, fields.slice(0, found.fields.length))) continue;
      if (!best || found.fields.length > best.fields.length) best = { value: ref(key.column), fields: found.fields };
    }
    return best;
  }

  /** The column's value in a group, if the primary key of its table is among the keys. */
  dependent({ value, primaryKey }: RangeColumn, { ids, dialect }: BindContext): Expr | undefined {
    const { grouping } = this;
    if (!primaryKey || grouping?.sets.length !== 1) return undefined;
    if (!primaryKey.every((column) => grouping.keys.some((key) => isReferenceTo(column, key.value)))) return undefined;
    if (!isOrderable(value.type, dialect)) return this.#firstValue(value, ids);
    let known = this.dependents.find((key) => isReferenceTo(value.column, key.value));
    if (!known)
      this.dependents.push((known = { column: ids.column(value.column.name, value.type, value.nullable), value }));
    return ref(known.column);
  }

  /** For a value such as JSON, which cannot be a key. */
  #firstValue(value: Expr, ids: Ids): Expr {
    const column = ids.column('values', arrayOf(value.type, value.nullable), false);
    this.aggregates.push({
      column,
      function: INTO_ARRAY,
      args: [value],
      distinct: false,
    });
    return { ...runtimeCall('elementAt', [ref(column), integer(1)], value.type), nullable: value.nullable };
  }

  /** Only the first of each clause is kept. */
  noteUngrouped(use: Ungrouped): void {
    if (!this.ungrouped.some(({ clause }) => clause === use.clause)) this.ungrouped.push(use);
  }
}

function isReferenceTo(column: Column, value: Expr): boolean {
  return value.kind === 'ColumnRef' && value.column === column;
}
