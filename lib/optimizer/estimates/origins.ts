import { ref } from '../../../codegen/ir/build.js';
import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type { Plan, Scan } from '../../../codegen/ir/plan.js';

/** A column as a scan reads it. A nested field has no `field` of its own. */
export type Scanned = Readonly<{ scan: Scan; id: number; field?: number }>;

/** Where the values of a plan's columns come from. */
export class Origins {
  private readonly scanned = new Map<number, Scanned>();
  private readonly values = new Map<number, readonly Expr[]>();
  private readonly aggregated = new Set<number>();
  private readonly definitions = new Map<number, readonly Column[]>();
  private readonly shared = new Map<number, Readonly<{ relation: number; place: number }>>();

  /** Notes the columns that a node defines. */
  learn(plan: Plan): void {
    for (const call of plan.kind === 'Aggregate' ? plan.aggregates : []) {
      this.aggregated.add(call.column.id);
      if (call.function === 'MIN' || call.function === 'MAX') this.values.set(call.column.id, call.args);
    }
    if (plan.kind === 'Scan') {
      for (const { column, field, path } of plan.columns) {
        this.scanned.set(column.id, { scan: plan, id: column.id, field: path ? undefined : field });
      }
    } else if (plan.kind === 'Project' || plan.kind === 'Aggregate') {
      for (const { column, value } of plan.kind === 'Project' ? plan.computed : plan.keys)
        this.values.set(column.id, [value]);
    } else if (plan.kind === 'UnionAll') {
      plan.columns.forEach(({ id }, i) =>
        this.values.set(
          id,
          plan.inputs.map(({ columns }) => ref(columns[i])),
        ),
      );
    } else if (plan.kind === 'Values') {
      plan.columns.forEach(({ id }, i) =>
        this.values.set(
          id,
          plan.tuples.map((tuple) => tuple[i]),
        ),
      );
    } else if (plan.kind === 'SharedScan') {
      plan.columns.forEach(({ id }, place) => this.shared.set(id, { relation: plan.id, place }));
    } else if (plan.kind === 'With') {
      this.definitions.set(plan.id, plan.definition.columns);
    }
  }

  isAggregate(expr: Expr): boolean {
    return expr.kind === 'ColumnRef' && this.aggregated.has(expr.column.id);
  }

  /** The expressions whose values a column takes. None if it is scanned, or if nothing is known. */
  valuesOf({ id }: Column): readonly Expr[] {
    const shared = this.shared.get(id);
    const column = shared && this.definitions.get(shared.relation)?.[shared.place];
    return column ? [ref(column)] : (this.values.get(id) ?? []);
  }

  /** The scanned column whose values an expression hands on unchanged. */
  scannedBy(expr: Expr): Scanned | undefined {
    if (expr.kind === 'Cast' && expr.mode === 'implicit') return this.scannedBy(expr.operand);
    if (expr.kind !== 'ColumnRef') return undefined;
    const scanned = this.scanned.get(expr.column.id);
    if (scanned) return scanned;
    const values = this.valuesOf(expr.column);
    return values.length === 1 ? this.scannedBy(values[0]) : undefined;
  }
}
