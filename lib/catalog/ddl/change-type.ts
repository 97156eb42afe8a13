import type { Identifier } from '../../../grammar/index.js';
import { isInteger, sameType, typeName } from '../../../runtime/values/index.js';
import type { SqlType } from '../../../runtime/values/types.js';
import { relocate } from '../../binder/relocate.js';
import { isAssignable } from '../../binder/types/index.js';
import { bindTableDefinition } from '../../binder/write/index.js';
import { backingIndex } from '../lookup.js';
import { unusedKey } from '../names.js';
import type { Table } from '../objects.js';
import { resolveField } from '../resolve.js';
import { identityBounds, inputsOfGenerated, nextColumnId, storeDefault, withColumn } from './columns.js';
import { removeDependentViews, tableProvider } from './dependents.js';
import type { Draft } from './draft.js';
import * as errors from './errors/index.js';
import { fillColumn, validateConstraint } from './existing-rows.js';
import { requireIndexable } from './indexes.js';
import { rebindTriggers } from './triggers.js';

const VARYING: ReadonlySet<SqlType['kind']> = new Set(['VARCHAR', 'VARBINARY', 'CLOB', 'BLOB']);

/** Derby can only make a column longer, which leaves its values alone. The default dialect also converts them. */
export function changeType(draft: Draft, table: Table, name: Identifier, type: SqlType): void {
  const field = resolveField(table, name);
  const old = table.columns[field].type;
  const obstacle = obstacleToLengthening(old, type);
  if (obstacle && draft.dialect === 'derby') throw obstacle(name);
  if (table.constraints.some(({ kind, fields }) => kind === 'ForeignKey' && fields.includes(field))) {
    if (obstacle || draft.dialect === 'derby') throw errors.typeOfForeignKey(name);
  }
  const referenced = table.referrers.map(({ foreignKey }) => backingIndex(table, { name: foreignKey.parentKey }));
  if (referenced.some((index) => table.indexes[index].columns.includes(field))) {
    if (obstacle || draft.dialect === 'derby') throw errors.typeOfReferencedKey(name);
  }
  if (!obstacle) draft.put(withColumn(table, field, { type }));
  else if (!sameType(old, type)) convertColumn(draft, table, name, type);
}

function obstacleToLengthening(old: SqlType, type: SqlType): typeof errors.typeChanged | undefined {
  if (old.kind !== type.kind) return errors.typeChanged;
  if (!VARYING.has(old.kind) || !('length' in old && 'length' in type)) return errors.lengthIsFixed;
  return type.length < old.length ? errors.lengthReduced : undefined;
}

/** The converted values go to a new column, which then takes the old one's place. */
function convertColumn(draft: Draft, table: Table, name: Identifier, type: SqlType): void {
  const { span } = name;
  const field = resolveField(table, name);
  const column = table.columns[field];
  const removal = { action: 'SET DATA TYPE', cascade: false, span };
  removeDependentViews(draft, tableProvider(table, column.name), removal);
  const user = table.columns.find((other) => inputsOfGenerated(draft, table, other).includes(field));
  if (user) throw errors.neededBy(removal.action, 'generated column', user.name, span);
  if (column.identity && !isInteger(type)) throw errors.identityType(name);

  const id = nextColumnId(table);
  if (draft.hasRows(table)) {
    const spare = unusedKey('converted', new Set(table.columns.flatMap(({ name, key }) => [name, key])));
    const wider = draft.put({
      ...table,
      columns: [...table.columns, { id, name: spare, key: spare, type, nullable: true }],
    });
    const cast = isAssignable(column.type, type, draft.dialect) ? undefined : typeName(type);
    fillColumn(draft, wider, spare, span, column.name, cast);
  }
  const converted = draft.put(
    withColumn(table, field, {
      id,
      type,
      default: column.default && storeDefault(draft, relocate(column.default.syntax, span), { ...column, type }),
      identity: column.identity && isInteger(type) ? { ...column.identity, ...identityBounds(type) } : undefined,
    }),
  );
  revalidate(draft, converted, name);
  rebindTriggers(draft, converted, removal);
}

/** Converting can make two keys equal, or move a value out of a check's range. */
function revalidate(draft: Draft, table: Table, name: Identifier): void {
  const field = resolveField(table, name);
  if (table.indexes.some(({ columns }) => columns.includes(field))) requireIndexable(table, [name]);
  bindTableDefinition(table, draft.context(), name.span);
  if (!draft.hasRows(table)) return;
  for (const constraint of table.constraints) {
    if (constraint.fields.includes(field)) validateConstraint(draft, table, constraint, name.span);
  }
  table.indexes.forEach(({ unique, constraint }, index) => {
    if (unique && constraint === undefined) draft.perform({ kind: 'CheckUnique', path: table.path, index });
  });
}
