// Where window functions may stand, their windows, and the plan that computes them.
import { ref } from '../../../codegen/ir/build.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Computed, Plan, WindowCall } from '../../../codegen/ir/plan.js';
import type { FunctionCall, WindowDefinition, WindowSpecification } from '../../../grammar/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import type { QueryBlock } from './block.js';
import { sameTree } from './equivalence.js';
import { misplacedWindow, repeatedWindow, tooManyWindows, windowNotFound, windowOverridden } from './errors/index.js';
import { bindFrame } from './frames.js';
import { bindSortKeys } from './order-by.js';
import { requireOrderable } from './relations.js';

/** Each window that partitions or sorts in its own way carries the results of all those before it. */
const MAX_WINDOWS = 100;

export interface WindowSite {
  /** The scope of the arguments and of FILTER. */
  readonly scope: Scope;
  /** Takes the values that are computed before the calls. */
  readonly inputs: Computed[];
  add(call: Omit<WindowCall, 'column' | 'frame'>, type: SqlType, nullable: boolean): Expr;
}

type NamedWindows = ReadonlyMap<string, WindowSpecification>;

/** The WINDOW clause. Each window may build on one before it. */
export function nameWindows(definitions: readonly WindowDefinition[]): NamedWindows {
  const windows = new Map<string, WindowSpecification>();
  for (const { name, window } of definitions) {
    if (windows.has(name.name)) throw repeatedWindow(name);
    windows.set(name.name, withBase(window, windows));
  }
  return windows;
}

function withBase(window: WindowSpecification, named: NamedWindows): WindowSpecification {
  if (!window.base) return window;
  const base = named.get(window.base.name);
  if (!base) throw windowNotFound(window.base, named.keys());
  const isOrdered = window.orderBy.length > 0;
  if (window.partitionBy.length > 0) throw windowOverridden(window.base, 'PARTITION BY');
  if (isOrdered && base.orderBy.length > 0) throw windowOverridden(window.base, 'ORDER BY');
  if (base.frame && (isOrdered || window.frame)) throw windowOverridden(window.base, 'frame');
  return { ...base, orderBy: isOrdered ? window.orderBy : base.orderBy, frame: window.frame ?? base.frame };
}

export function enterWindow(syntax: FunctionCall, outer: Scope): WindowSite {
  const { block, context, clause, inside } = outer;
  if (!syntax.over || !block || inside || clause === 'HAVING') throw misplacedWindow(syntax, clause, inside);
  const scope: Scope = { ...outer, inside: 'window' };
  const specification = withBase(syntax.over, block.namedWindows);
  const partitionBy = specification.partitionBy.map((key) => {
    const value = bindExpression(key, scope);
    requireOrderable(value.type, 'PARTITION BY', key.span, context);
    return value;
  });
  const { frame, orderBy } = bindFrame(specification.frame, bindSortKeys(specification.orderBy, scope), scope);
  return {
    scope,
    inputs: block.windowInputs,
    add(call, type, nullable) {
      let window = block.windows.find(
        (known) => sameTree(known.partitionBy, partitionBy) && sameTree(known.orderBy, orderBy),
      );
      if (!window) block.windows.push((window = { partitionBy, orderBy, calls: [] }));
      if (block.windows.length > MAX_WINDOWS) throw tooManyWindows(MAX_WINDOWS, syntax.span);
      const column = context.ids.column(syntax.name.name.name.toLowerCase(), type, nullable);
      window.calls.push({ ...call, column, frame });
      return ref(column);
    },
  };
}

export function planWindows(rows: Plan, { windows, windowInputs: computed }: QueryBlock): Plan {
  const input: Plan = computed.length > 0 ? { kind: 'Project', input: rows, computed } : rows;
  return windows.reduce<Plan>((plan, window) => ({ kind: 'Window', input: plan, ...window }), input);
}
