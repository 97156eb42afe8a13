import { conjunctsOf } from '../../codegen/ir/build.js';
import { freeReferences } from '../../codegen/ir/columns.js';
import type { Expr } from '../../codegen/ir/expression.js';
import type { Plan, Scan } from '../../codegen/ir/plan.js';
import { isVolatile } from '../../codegen/ir/stability.js';
import { inputsOf, mapInputs } from '../../codegen/ir/traverse.js';
import type { Ids } from '../ids.js';
import { chooseAccessPath } from './access/access-paths.js';
import { columnIds, freeRelations, type IdSet } from './analysis/references.js';
import { expectsOneRow } from './analysis/single-row.js';
import type { Context } from './context.js';
import type { Estimator } from './estimates/estimator.js';
import { estimated, rowsOf } from './estimates/rows.js';
import { orderJoins, planFullJoin } from './joins/order-joins.js';
import { regionOf } from './joins/region.js';
import { lookUp, orderRepeatedJoins } from './joins/repeated-joins.js';
import { mapSubqueries, restrict, subqueryPlansOf } from './walk.js';

/** Chooses join orders, join strategies and access paths, and gives every node an estimate. */
export class Planner implements Context {
  readonly ids: Ids;
  readonly estimator: Estimator;
  private readonly planned = new Map<Plan, Plan>();

  /** `steady` holds the ids of the outer columns and relations that keep their values while the plan is in use. */
  constructor(
    { ids, estimator }: Context,
    private readonly steady: Set<number>,
  ) {
    this.ids = ids;
    this.estimator = estimator;
  }

  /** Plans a query and then its subqueries. */
  planQuery(query: Plan): Plan {
    const visit = (node: Plan): Plan => {
      const plan = mapInputs(node, visit);
      if (subqueryPlansOf(plan).length === 0) return plan;
      if (!this.varies(plan)) {
        for (const input of inputsOf(plan)) {
          if (!expectsOneRow(plan.kind === 'Restrict' ? plan : input)) continue;
          for (const id of columnIds(input)) this.steady.add(id);
        }
      }
      return mapSubqueries(plan, (subquery) => this.planQuery(subquery));
    };
    return visit(this.plan(query));
  }

  /** Whether it refers to something that changes from run to run, apart from the columns `own`. */
  varies(node: Plan | Expr, own?: IdSet): boolean {
    for (const id of freeReferences(node).keys()) if (!this.steady.has(id) && !own?.has(id)) return true;
    return freeRelations(node).some((id) => !this.steady.has(id));
  }

  plan(logical: Plan): Plan {
    let plan = this.planned.get(logical);
    if (!plan) this.planned.set(logical, (plan = this.choose(logical)));
    return plan;
  }

  /** Filters a planned input. */
  restrict(input: Plan, conjuncts: readonly Expr[]): Plan {
    return conjuncts.length === 0 ? input : estimated(restrict(input, conjuncts), this.estimator);
  }

  restrictScan(scan: Scan, conjuncts: readonly Expr[]): Plan {
    return this.restrict(chooseAccessPath(scan, conjuncts, this.estimator), conjuncts);
  }

  /** Keeps the rows of a planned input for a loop that repeats, unless they are as cheap to read again. */
  keep(input: Plan): Plan {
    const isCheap = inputsOf(input).length === 0 || input.kind === 'Lookup';
    return isCheap || isVolatile(input) ? input : { kind: 'Lookup', input, keys: [], rows: input.rows };
  }

  private choose(plan: Plan): Plan {
    if (plan.kind === 'Scan') return this.restrictScan(plan, []);
    const varies = this.varies(plan);
    const planInput = (input: Plan): Plan =>
      varies && !this.varies(input) ? this.keep(this.plan(input)) : this.plan(input);

    if (plan.kind === 'Join' || (plan.kind === 'Restrict' && plan.input.kind === 'Join')) {
      const region = regionOf(plan);
      if (region.members.length > 1) return (varies ? orderRepeatedJoins : orderJoins)(region, this);
    }
    switch (plan.kind) {
      case 'Join':
        return planFullJoin(planInput(plan.left), planInput(plan.right), conjunctsOf(plan.on), this);
      case 'Restrict': {
        const conjuncts = conjunctsOf(plan.predicate);
        if (varies) return lookUp(plan, [], this);
        return plan.input.kind === 'Scan'
          ? this.restrictScan(plan.input, conjuncts)
          : this.restrict(this.plan(plan.input), conjuncts);
      }
      case 'With':
        if (!this.varies(plan.definition.plan)) this.steady.add(plan.id);
        this.estimator.sharedRows.set(plan.id, rowsOf(this.plan(plan.definition.plan)));
        break;
      case 'Recursion':
        this.estimator.sharedRows.set(plan.id, rowsOf(this.plan(plan.anchor.plan)));
        break;
    }
    return estimated(mapInputs(plan, planInput), this.estimator);
  }
}
