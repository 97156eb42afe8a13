import type { ColumnDefinition, Expression, Identifier, Identity as IdentitySyntax } from '../../../grammar/index.js';
import { isInteger, rangeOf, toExact } from '../../../runtime/values/index.js';
import type { Exact, Field, IntegerType, SqlType } from '../../../runtime/values/types.js';
import type { BindContext } from '../../binder/context.js';
import { bindType } from '../../binder/types/index.js';
import { bindDefault, bindGenerated } from '../../binder/write/index.js';
import { unusedKey } from '../names.js';
import type { Identity, StoredExpression, TableColumn, TableDeclaration } from '../objects.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';

const MAX_COLUMNS = { derby: 1012, furlong: 2000 };

export function store(syntax: Expression, context: BindContext): StoredExpression {
  return { syntax, defaultSchema: context.schema, dependencies: context.dependencies.list() };
}

export function storeDefault(
  draft: Draft,
  syntax: Expression | undefined,
  column: Field,
): StoredExpression | undefined {
  if (!syntax || syntax.kind === 'NullLiteral') return undefined;
  const context = draft.context();
  bindDefault(syntax, column, context);
  return store(syntax, context);
}

export function nextColumnId({ columns }: TableDeclaration): number {
  return columns.reduce((next, { id }) => Math.max(next, id + 1), 0);
}

export function withColumn<T extends TableDeclaration>(table: T, field: number, changes: Partial<TableColumn>): T {
  return { ...table, columns: table.columns.with(field, { ...table.columns[field], ...changes }) };
}

/** The table with more columns. Their constraints, other than NOT NULL, are left to the caller. */
export function withNewColumns(
  draft: Draft,
  table: TableDeclaration,
  definitions: readonly ColumnDefinition[],
): TableDeclaration {
  const limit = MAX_COLUMNS[draft.dialect];
  const excess = definitions[Math.max(limit - table.columns.length, 0)];
  if (excess) throw errors.tooManyColumns(limit, excess.span);
  const identities = definitions.filter(({ identity }) => identity);
  const second = identities.at(table.columns.some(({ identity }) => identity) ? 0 : 1);
  if (second) throw errors.secondIdentity(second.name);

  const firstId = nextColumnId(table);
  const keys = new Set(table.columns.map(({ key }) => key));
  const outlines = definitions.map((definition, i) => {
    const key = unusedKey(definition.name.spelling, keys);
    keys.add(key);
    return { id: firstId + i, name: definition.name.name, key, nullable: !definition.notNull && !definition.identity };
  });
  // A generated column may use columns that come after it, so the others are bound first.
  const plain = definitions.map((definition, i) =>
    definition.type && !definition.generated
      ? bindPlainColumn(draft, table, definition, { ...outlines[i], type: bindType(definition.type) })
      : undefined,
  );
  const visible = { ...table, columns: [...table.columns, ...plain.filter((column) => column !== undefined)] };
  const generatedNames = [
    ...table.columns.filter(({ generated }) => generated),
    ...outlines.filter((_, i) => !plain[i]),
  ];
  const added = definitions.map(
    (definition, i) => plain[i] ?? { ...outlines[i], ...bindGeneration(draft, visible, definition, generatedNames) },
  );
  return { ...table, columns: [...table.columns, ...added] };
}

function bindPlainColumn(
  draft: Draft,
  table: TableDeclaration,
  definition: ColumnDefinition,
  column: TableColumn,
): TableColumn {
  return {
    ...column,
    default: storeDefault(draft, definition.default, column),
    identity: definition.identity && bindIdentity(table, definition.name, column.type, definition.identity),
  };
}

function bindGeneration(
  draft: Draft,
  table: TableDeclaration,
  definition: ColumnDefinition,
  generated: readonly Pick<Field, 'name'>[],
): Pick<TableColumn, 'type' | 'generated'> {
  if (!definition.type && definition.notNull && draft.dialect === 'derby') throw errors.typeNeeded(definition.name);
  const syntax = definition.generated as Expression;
  const declared = definition.type && bindType(definition.type);
  const context = draft.context();
  const names = generated.map(({ name }) => name);
  const { value } = bindGenerated(syntax, declared, table, names, context);
  return { type: declared ?? value.type, generated: store(syntax, context) };
}

/** The positions of the columns that a generated column is computed from. */
export function inputsOfGenerated(draft: Draft, table: TableDeclaration, column: TableColumn): readonly number[] {
  if (!column.generated) return [];
  const { syntax, defaultSchema } = column.generated;
  return bindGenerated(syntax, column.type, table, [], draft.context(defaultSchema)).fields;
}

function bindIdentity(table: TableDeclaration, column: Identifier, type: SqlType, syntax: IdentitySyntax): Identity {
  if (!isInteger(type)) throw errors.identityType(column);
  const { always, cycle, start = 1n, increment = 1n } = syntax;
  if (increment === 0n) throw errors.identityStandsStill(column);
  return {
    ...identityName(table),
    ...identityBounds(type),
    always,
    cycle,
    start: identityValue(start, type, column),
    increment: identityValue(increment, type, column),
  };
}

/** No schema has an empty name, so this is never the name of a sequence. */
export function identityName({ label }: TableDeclaration): Pick<Identity, 'schema' | 'name'> {
  return { schema: '', name: `${label} identity` };
}

export function identityBounds(type: IntegerType): Pick<Identity, 'min' | 'max'> {
  const [min, max] = rangeOf(type).map(toExact);
  return { min, max };
}

export function identityValue(value: bigint, type: SqlType, column: Identifier): Exact {
  const [min, max] = rangeOf(type as IntegerType);
  if (value < min || value > max) throw errors.identityOutOfRange(value, type.kind, column.span);
  return toExact(value);
}
