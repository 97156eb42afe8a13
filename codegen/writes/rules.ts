// The parts of a Change that say what a valid row is. Each is generated once for a module.
import type { Expression } from 'estree';
import { arrayOf, data, literal, type ModuleBuilder, negate, objectOf } from '../builder/index.js';
import { generateCondition, generateExpression } from '../expressions/index.js';
import { not } from '../ir/build.js';
import type { TableInfo } from '../ir/table.js';
import type { ConstraintInfo, ForeignKeyInfo, KeySide, TableChange, TableRules } from '../ir/write.js';
import { bindCells, bindRow, defineRowFunction } from './rows.js';

export type Entry = readonly [string, Expression];

/** Names something that belongs to one version of a table. */
export function memoKey({ path, signature }: TableInfo, ...parts: readonly unknown[]): string {
  return JSON.stringify([path, signature, ...parts]);
}

/** A property that holds a list, unless the list is empty. */
export function listEntry(name: string, items: readonly Expression[]): Entry[] {
  return items.length > 0 ? [[name, arrayOf(items)]] : [];
}

function constraintEntries({ schema, name, deferrable, initiallyDeferred }: ConstraintInfo): Entry[] {
  const entries: Entry[] = [
    ['schema', literal(schema)],
    ['name', literal(name)],
  ];
  return deferrable ? [...entries, ['deferred', literal(initiallyDeferred)]] : entries;
}

export function ruleEntries(module: ModuleBuilder, rules: TableRules): Entry[] {
  const checks = rules.checks.map((check) => defineCheck(module, rules, check));
  const parents = rules.parents.map((foreignKey) => defineForeignKey(module, foreignKey));
  return [
    ['table', module.table(rules.table)],
    ...(rules.generated.length > 0 ? [['generate', defineGenerator(module, rules)] as const] : []),
    ...listEntry('checks', checks),
    ...listEntry('parents', parents),
  ];
}

/** What the runtime's `verifyRows(database, rules)` holds rows to. Leave out what need not be verified. */
export function defineRules(module: ModuleBuilder, rules: TableRules): Expression {
  const { table, generated, checks, parents } = rules;
  const parts = [generated.length, ...[...checks, ...parents].map(({ name }) => name)];
  return module.memo(memoKey(table, 'rules', ...parts), () =>
    module.constant(`${table.label} rules`, objectOf(ruleEntries(module, rules))),
  );
}

/** The numbers of the unique indexes on the columns that a change sets. */
export function uniqueIndexes({ table, fields }: TableChange): Expression[] {
  return table.indexes.flatMap(({ unique, columns }, index) =>
    unique && columns.some((field) => fields.includes(field)) ? literal(index) : [],
  );
}

export function defineKey(module: ModuleBuilder, table: TableInfo, key: TableChange['keys'][number]): Expression {
  const description = objectOf([...constraintEntries(key), ['index', literal(key.index)]]);
  return module.constant(key.name, description, memoKey(table, 'key', key.name));
}

export function defineForeignKey(module: ModuleBuilder, foreignKey: ForeignKeyInfo): Expression {
  const { name, child, parent, targets } = foreignKey;
  const side = ({ table, index }: KeySide, matches: readonly number[]): Expression =>
    objectOf([
      ['table', module.table(table)],
      ['index', literal(index)],
      ['matches', data(matches)],
    ]);
  return module.memo(memoKey(child.table, 'foreign key', name, parent.table.signature), () => {
    const childFields = parent.fields.map((field) => child.fields[targets.indexOf(field)]);
    const sides: Entry[] = [
      ['child', side(child, targets)],
      ['parent', side(parent, childFields)],
    ];
    return module.constant(name, objectOf([...constraintEntries(foreignKey), ...sides]));
  });
}

export function defineCheck(
  module: ModuleBuilder,
  { table, row }: TableRules,
  check: TableRules['checks'][number],
): Expression {
  return module.memo(memoKey(table, 'check', check.name), () => {
    const options = { hint: `meets ${check.name}`, comment: `A CHECK on ${table.label}.`, args: ['cells', 'position'] };
    const holds = defineRowFunction(module, options, (block, [cells, position]) => {
      bindCells(block, row, cells, position);
      block.emit`return ${negate(generateCondition(not(check.condition), block))};`;
    });
    return module.constant(check.name, objectOf([...constraintEntries(check), ['holds', holds]]));
  });
}

function defineGenerator(module: ModuleBuilder, { table, row, generated }: TableRules): Expression {
  const options = { hint: `generate ${table.label}`, comment: `Generated columns of ${table.label}.`, args: ['row'] };
  return module.memo(memoKey(table, 'generate', ...generated.map(({ field }) => field)), () =>
    defineRowFunction(module, options, (block, [values]) => {
      bindRow(block, row, values);
      for (const { field, value } of generated) {
        block.emit`${values}[${field}] = ${generateExpression(value, block).code};`;
      }
    }),
  );
}
