import type { Column, Expr } from '../../../codegen/ir/expression.js';
import type {
  AggregateCall,
  Computed,
  HashJoin,
  Join,
  JoinKey,
  Plan,
  SortKey,
  WindowCall,
} from '../../../codegen/ir/plan.js';
import { unreachable } from '../../../runtime/unreachable.js';
import { printScan } from './access-path.js';
import { printExpression, printList } from './expression.js';
import { spelling, type Labels } from './labels.js';

type Phrase = string | false | undefined;

/** An operator's name, and what it works on. */
export function printOperator(plan: Plan, labels: Labels): [operator: string, detail: string] {
  const [operator, ...phrases] = phrasesOf(plan, labels);
  return [operator, phrases.filter(Boolean).join(' ')];
}

export function printCall(call: AggregateCall | WindowCall, labels: Labels): string {
  const print = (expr: Expr): string => printExpression(expr, labels);
  const name =
    typeof call.function === 'string' ? call.function : (call.function.routine?.label ?? call.function.implementation);
  const args = call.args.map(print).join(', ') || (name === 'COUNT' ? '*' : '');
  const distinct = 'distinct' in call && call.distinct ? 'DISTINCT ' : '';
  const order = 'orderBy' in call && call.orderBy?.length ? ` ORDER BY ${printOrder(call.orderBy, labels)}` : '';
  return `${name}(${distinct}${args}${order})${call.filter ? ` FILTER (WHERE ${print(call.filter)})` : ''}`;
}

function printOrder(keys: readonly SortKey[], labels: Labels): string {
  return printList(keys, ({ value, descending, nullsFirst }) => {
    const nulls = nullsFirst === descending ? '' : ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
    return `${printExpression(value, labels)}${descending ? ' DESC' : ''}${nulls}`;
  });
}

function phrasesOf(plan: Plan, labels: Labels): [string, ...Phrase[]] {
  const print = (expr: Expr): string => printExpression(expr, labels);
  const clause = (word: string, text: Phrase): Phrase => text && `${word} ${text}`;
  const optional = (word: string, expr: Expr | undefined): Phrase => clause(word, expr && print(expr));
  const columns = (list: readonly Column[] = []): string => printList(list, (column) => labels.column(column));
  const named = ({ column, value }: Computed): string => {
    const [text, name] = [print(value), labels.column(column)];
    return text === name ? text : `${text} AS ${name}`;
  };
  const keys = (list: readonly JoinKey[]): string =>
    list
      .map((key) => `${print(key.left)} ${key.nullsMatch ? 'IS NOT DISTINCT FROM' : '='} ${print(key.right)}`)
      .join(' AND ');

  switch (plan.kind) {
    case 'Scan':
      return ['Scan', printScan(plan, labels)];
    case 'Values':
      return ['Values', plan.columns.length > 0 && printList(plan.tuples, (tuple) => `(${printList(tuple, print)})`)];
    case 'Restrict':
      return ['Restrict', print(plan.predicate)];
    case 'Project':
      return ['Project', printList(plan.computed, named)];
    case 'Join':
      return ['Nested loop join', `(${plan.type})`, optional('on', plan.on), printJoinOverrides(plan)];
    case 'HashJoin': {
      const title = plan.keys.length > 0 ? 'Hash join' : 'Buffered loop join';
      const conditions = [clause('on', keys(plan.keys)), optional(plan.keys.length > 0 ? 'where' : 'on', plan.on)];
      return [title, labels.join(plan.id), `(${plan.type})`, ...conditions, printJoinOverrides(plan)];
    }
    case 'Lookup':
      return plan.keys.length > 0 ? ['Hash lookup', keys(plan.keys)] : ['Keep rows'];
    case 'Aggregate': {
      const calls = printList(plan.aggregates, (call) => printCall(call, labels));
      const by = clause('by', printList(plan.keys, named));
      return [calls || !by ? 'Aggregate' : 'Distinct', calls, by, clause('carrying', columns(plan.carried))];
    }
    case 'Window':
      return [
        'Window',
        printList(plan.calls, (call) => printCall(call, labels)),
        clause('partitioned by', printList(plan.partitionBy, print)),
        clause('ordered by', printOrder(plan.orderBy, labels)),
      ];
    case 'Sort': {
      const avoided = plan.orderedBy && `(skipped if ${plan.orderedBy.label} has its index)`;
      return ['Sort', optional('top', plan.top), clause('by', printOrder(plan.keys, labels)), avoided];
    }
    case 'Limit':
      return ['Limit', plan.count && print(plan.count), optional('offset', plan.offset)];
    case 'UnionAll':
      return ['Union all'];
    case 'With':
      return ['With', spelling(plan.name)];
    case 'SharedScan':
      return ['Shared scan', spelling(plan.name)];
    case 'Recursion':
      return ['Recursion', spelling(plan.name), plan.distinct && '(distinct)'];
    case 'Unnest':
      return ['Unnest', print(plan.array)];
    case 'RoutineScan':
      return ['Call', `${plan.routine.label}(${plan.args.map(print).join(', ')})`];
    default:
      return unreachable(plan);
  }
}

function printJoinOverrides({ fixedOrder, strategy }: Join | HashJoin): Phrase {
  const overrides: string[] = [];
  if (fixedOrder) overrides.push('joinOrder=FIXED');
  if (strategy) overrides.push(`joinStrategy=${strategy.toUpperCase()}`);
  return overrides.length > 0 && `(override ${overrides.join(', ')})`;
}
