import type { Column } from '../../../codegen/ir/expression.js';
import type { Plan, Scan } from '../../../codegen/ir/plan.js';
import { nodesOf } from '../walk.js';
import { placeOf } from './copy.js';
import { withoutBigint } from './fingerprint.js';

/**
 * A plan without its ids. Two plans have the same `text` if they yield the same rows, though their scans may read
 * different columns. Columns with the same name in `names` then hold the same values.
 */
export type CanonicalForm = Readonly<{ text: string; names: ReadonlyMap<number, string>; scans: readonly Scan[] }>;

export function canonicalForm(plan: Plan): CanonicalForm {
  const scans = nodesOf(plan).filter((node) => node.kind === 'Scan');
  const names = new Map<number, string>();
  scans.forEach(({ columns }, place) => {
    for (const read of columns) names.set(read.column.id, `${place}:${placeOf(read)}`);
  });
  let others = 0;
  const nameOf = (id: number): string => {
    if (!names.has(id)) names.set(id, `#${others++}`);
    return names.get(id) ?? '';
  };
  const text = JSON.stringify(plan, function (this: Readonly<{ kind?: string }>, key, value: unknown) {
    if (this.kind === 'Constant' && key === 'value') return JSON.stringify(value, (_, part) => withoutBigint(part));
    if (key === 'span' || key === 'rows' || key === 'alias' || (this.kind === 'Scan' && key === 'columns'))
      return undefined;
    if (key === 'table' || key === 'orderedBy') return (value as Scan['table'] | undefined)?.path;
    if ((key === 'id' || key === 'join') && typeof value === 'number') return nameOf(value);
    return isColumn(value) ? nameOf(value.id) : withoutBigint(value);
  });
  return { text, names, scans };
}

function isColumn(value: unknown): value is Column {
  return typeof value === 'object' && value !== null && 'id' in value && 'nullable' in value;
}
