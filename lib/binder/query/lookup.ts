// Finds the column that a name means. A name is a list of parts, never joined: "S1.T1" is not s1.t1.
import type { ColumnReference, Identifier } from '../../../grammar/index.js';
import type { RowType } from '../../../runtime/values/types.js';
import { levelsOf, type Range, type RangeColumn, type Scope } from '../scope.js';
import { ambiguousColumn, repeatedDerivedColumn } from './errors/index.js';

/** `level` is the scope that has the column, and `fields` are the parts of the name that lead into its value. */
export type Found = Readonly<{ column: RangeColumn; level: Scope; fields: readonly Identifier[] }>;

/**
 * The innermost scope wins. Only if no scope has the name as written may a qualifier leave out a schema other than the
 * current one, or put any schema before a correlation name.
 */
export function lookUp(syntax: ColumnReference, scope: Scope): Found | undefined {
  const found = search(syntax, scope, false) ?? (syntax.parts.length > 1 ? search(syntax, scope, true) : undefined);
  if (found) return found;
  const parts = syntax.parts.map((part) => byKey(part, scope));
  return parts.some((part, i) => part !== syntax.parts[i]) ? lookUp({ ...syntax, parts }, scope) : undefined;
}

/** A quoted name that nothing has may be the key of something whose name was inferred from data: "fullName". */
function byKey(part: Identifier, scope: Scope): Identifier {
  if (!part.quoted) return part;
  let name: string | undefined;
  for (const { ranges } of levelsOf(scope)) {
    const columns = ranges.flatMap((range) => range.columns);
    if ([...ranges, ...columns].some((one) => one.name === part.name)) return part;
    name ??= [...ranges, ...columns.filter(({ inferred }) => inferred)].find(({ key }) => key === part.name)?.name;
  }
  return name === undefined ? part : { ...part, name, quoted: false };
}

/** The place of a field in a ROW, or -1. */
export function fieldNamed({ fields }: RowType, { name, quoted }: Identifier): number {
  const place = fields.findIndex((field) => field.name === name);
  return place < 0 && quoted ? fields.findIndex(({ key }) => key === name) : place;
}

/** The ranges that `[schema.]name` can mean in one scope. */
export function rangesNamed(scope: Scope, schema: string | undefined, name: string, loosely: boolean): Range[] {
  return scope.ranges.filter((range) => {
    if (range.name !== name) return false;
    if (range.schema === undefined) return schema === undefined || loosely;
    return schema === undefined ? loosely || range.schema === scope.context.schema : range.schema === schema;
  });
}

function search(syntax: ColumnReference, scope: Scope, loosely: boolean): Found | undefined {
  const { parts } = syntax;
  for (let level: Scope | undefined = scope; level; level = level.parent) {
    let namesTable = false;
    for (let place = Math.min(parts.length - 1, 2); place > 0; place--) {
      const ranges = rangesNamed(level, place === 2 ? parts[0].name : undefined, parts[place - 1].name, loosely);
      if (ranges.length === 0) continue;
      const columns = ranges.length === 1 ? ranges[0].columns : ranges.flatMap((range) => range.columns);
      const column = onlyColumn(columns, parts[place], level);
      if (column) return { column, level, fields: parts.slice(place + 1) };
      namesTable = true;
    }
    const column =
      parts.length === 1 || holdsFields(level, parts[0]) ? onlyColumn(level.columns, parts[0], level) : null;
    if (column) return { column, level, fields: parts.slice(1) };
    if (namesTable) break;
  }
  return undefined;
}

function holdsFields({ columns }: Scope, { name }: Identifier): boolean {
  return columns.some((column) => column.name === name && column.value.type.kind === 'ROW');
}

/** The one of `columns` that has a name, if any does. */
export function onlyColumn(
  columns: readonly RangeColumn[],
  { name, span }: Pick<Identifier, 'name' | 'span'>,
  { ranges, context }: Pick<Scope, 'ranges' | 'context'>,
): RangeColumn | undefined {
  let found: RangeColumn | undefined;
  for (const column of columns) {
    if (column.name !== name || (column.unnamed && context.dialect === 'derby')) continue;
    if (found && found.value.column !== column.value.column) {
      const owners = [found, column].map((one) => rangeWith(one, ranges));
      const isOneTable = owners[0] !== undefined && owners[0] === owners[1];
      throw isOneTable ? repeatedDerivedColumn(name, span) : ambiguousColumn(name, owners, span);
    }
    found ??= column;
  }
  return found;
}

export function rangeWith({ value }: RangeColumn, ranges: readonly Range[]): Range | undefined {
  return ranges.find((range) => range.columns.some((column) => column.value.column === value.column));
}

export function markUsed({ usage }: RangeColumn): void {
  usage?.columns.add(usage.name);
}
