import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Scan, ScanColumn } from '../../../codegen/ir/plan.js';
import type { ParameterInfo } from '../../../codegen/ir/statement.js';
import { childrenOf } from '../../../codegen/ir/traverse.js';

/** What the things of one statement are called in its explanation. */
export class Labels {
  private readonly columns = new Map<number, string>();
  private readonly joins = new Map<number, number>();
  private readonly subqueries = new Map<Plan, number>();

  constructor(
    plans: readonly Plan[],
    private readonly parameters: readonly ParameterInfo[],
  ) {
    const scans: Scan[] = [];
    const collect = (node: Plan | Expr): void => {
      if (node.kind === 'Scan') scans.push(node);
      childrenOf(node).forEach(collect);
    };
    plans.forEach(collect);
    for (const scan of scans) {
      const prefix = scans.length > 1 ? `${aliasOf(scan) ?? scan.table.label}.` : '';
      for (const read of scan.columns) this.columns.set(read.column.id, prefix + fieldPath(scan, read));
    }
  }

  column(column: Column): string {
    return this.columns.get(column.id) ?? spelling(column.name);
  }

  /** Lets an unnamed column go by the expression that it holds. */
  rename(column: Column, label: string): void {
    this.columns.set(column.id, label);
  }

  parameter(index: number): string {
    const { name } = this.parameters[index];
    return name === undefined ? `?${index + 1}` : `:${name}`;
  }

  join(id: number): string {
    return `#${numberOf(this.joins, id)}`;
  }

  subquery(plan: Plan): string {
    return `subquery ${numberOf(this.subqueries, plan)}`;
  }
}

function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  const number = numbers.get(key) ?? numbers.size + 1;
  numbers.set(key, number);
  return number;
}

/** A SQL name as it would be typed: in lower case, unless it must have been quoted. */
export function spelling(name: string): string {
  return name === name.toUpperCase() ? name.toLowerCase() : name;
}

export function aliasOf({ alias, table }: Scan): string | undefined {
  return alias.toUpperCase() === table.name.toUpperCase() || alias === table.label ? undefined : spelling(alias);
}

function fieldPath({ table }: Scan, { field, path = [] }: ScanColumn): string {
  let { key, type } = table.columns[field];
  for (const step of path) {
    if (type.kind !== 'ROW') break;
    key += `.${type.fields[step].key}`;
    type = type.fields[step].type;
  }
  return key;
}
