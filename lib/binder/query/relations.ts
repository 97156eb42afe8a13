// What binding a query or a table gives, and the small plans that every kind of query is built from.
import { ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Computed, Plan, Relation } from '../../../codegen/ir/plan.js';
import type { ResultColumn } from '../../../codegen/ir/statement.js';
import type { Span } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import type { Ids } from '../../ids.js';
import type { BindContext } from '../context.js';
import type { Range, RangeColumn } from '../scope.js';
import { isOrderable } from '../types/index.js';
import { notOrderable } from './errors/index.js';

/** How a column of a query is called. An `unnamed` one is called by its position. */
export type Label = Readonly<{
  name: string;
  key: string;
  unnamed: boolean;
  inferred?: boolean;
  /** A statement's result reports its position as its name, as in Derby, but SQL and JavaScript still know it by name. */
  numbered?: boolean;
  span: Span;
}>;

export type OutputColumn = ResultColumn & Label;

/** No two of its columns have the same id. */
export type BoundQuery = Readonly<{ plan: Plan; columns: readonly OutputColumn[] }>;

/** The types that the parameters and NULLs among a query's columns take. */
export type ExpectedTypes = readonly (SqlType | undefined)[];

/** A table or a join, and the names that it brings into scope. */
export type FromItem = Readonly<{ plan: Plan; ranges: readonly Range[]; columns: readonly RangeColumn[] }>;

export function positionLabel(index: number, span: Span): Label {
  const name = String(index + 1);
  return { name, key: name, unnamed: true, span };
}

export function labelled({ name, key, unnamed, inferred, numbered, span }: Label, column: Column): OutputColumn {
  return { name, key, unnamed, inferred, numbered, span, type: column.type, nullable: column.nullable, column };
}

export function relationOf({ plan, columns }: BoundQuery): Relation {
  return { plan, columns: columns.map(({ column }) => column) };
}

export function queryOf({ plan, columns }: Relation, labels: readonly Label[]): BoundQuery {
  return { plan, columns: labels.map((label, i) => labelled(label, columns[i])) };
}

/** Collects the values that a Project is to add to a plan. */
export class Projection {
  readonly #computed: Computed[] = [];
  readonly #ids: Ids;

  constructor(ids: Ids) {
    this.#ids = ids;
  }

  add(name: string, value: Expr): Column {
    const column = this.#ids.column(name, value.type, value.nullable);
    this.#computed.push({ column, value });
    return column;
  }

  over(input: Plan): Plan {
    return this.#computed.length === 0 ? input : { kind: 'Project', input, computed: this.#computed };
  }
}

export function restrict(input: Plan, predicate: Expr | undefined, span?: Span): Plan {
  return predicate ? { kind: 'Restrict', input, predicate, span } : input;
}

export function groupingKeys(columns: readonly Column[], ids: Ids): Computed[] {
  return columns.map((column) => ({ column: ids.copy(column), value: ref(column) }));
}

export function distinctRows({ plan, columns }: Relation, ids: Ids): Relation {
  const keys = groupingKeys(columns, ids);
  return { plan: { kind: 'Aggregate', input: plan, keys, aggregates: [] }, columns: keys.map(({ column }) => column) };
}

/** `use` names the operation that needs to compare the values. */
export function requireOrderable(type: SqlType, use: string, span: Span, { dialect }: BindContext): void {
  if (!isOrderable(type, dialect)) throw notOrderable(type, use, span);
}
