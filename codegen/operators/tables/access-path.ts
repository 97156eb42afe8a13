import type { Expression } from 'estree';
import { unreachable } from '../../../runtime/unreachable.js';
import { arrayOf, js, literal, type Block } from '../../builder/index.js';
import { generateHeld } from '../../expressions/index.js';
import { ref } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type { AccessPath, RangeBound, Scan } from '../../ir/plan.js';
import type { JoinTable } from '../joins/join-table.js';
import { KeyedEntries } from '../state/keys.js';
import { forEachNumber } from '../pipelines/loops.js';
import { obtain } from '../pipelines/scope.js';
import { bindRow } from './scan.js';
import type { TableReader } from './table-cell.js';

/** An index probe and its rows cost about as much as scanning this many rows. */
const ROWS_PER_PROBE = 200;

/** Whether the scan finds at most one row of a Database's table, by a key of one column. */
export function isUniqueLookup({ table, access }: Scan): boolean {
  if (access?.kind !== 'equal' || table.layout === 'columns' || table.residence === 'array') return false;
  if (access.repeated && table.residence !== 'stored') return false;
  const { unique, columns } = table.indexes[access.index];
  return unique && columns.length === 1;
}

/** The position of a unique lookup's row. It is -1 if there is none, or no index. */
export function foundPosition({ access }: Scan, reader: TableReader, block: Block): Expression {
  const { index, prefix } = access as AccessPath & { kind: 'equal' };
  const found = block.variable('found', js`-1`);
  whenIndexed(
    reader,
    block,
    (indexed) => indexed.emit`${found} = ${indexOf(reader, index)}.find(${valuesOf(prefix, indexed)});`,
  );
  return found;
}

/** A variable that holds the Positions to visit, or null to visit them all. Undefined if that is always so. */
export function indexPositions(plan: Scan, reader: TableReader, block: Block): Expression | undefined {
  const { table, access } = plan;
  if (!access) return undefined;
  const isRepeated = access.kind === 'equal' && access.repeated;
  const mayBeStored = table.layout === 'rows' && table.residence !== 'array';
  if (!mayBeStored && !isRepeated) return undefined;
  const positions = block.variable('positions', literal(null));
  if (mayBeStored)
    whenIndexed(reader, block, (indexed) => indexed.emit`${positions} = ${searchIndex(access, reader, indexed)};`);
  if (isRepeated && (table.layout === 'columns' || table.residence !== 'stored')) {
    const unindexed = block.child();
    const hashed = searchHashedRows(plan, access, reader, unindexed);
    block.emit`if (!${reader.isStored(block)} && ${reader.source}.length > 0) { ${unindexed}; ${positions} = ${hashed}; }`;
  }
  return positions;
}

/** An empty table is not searched, so that a key that raises an error is no worse than in a scan. */
function whenIndexed(reader: TableReader, block: Block, fill: (indexed: Block) => void): void {
  const indexed = block.child();
  fill(indexed);
  block.emit`if (${reader.source}.data?.size > 0) { ${indexed} }`;
}

function indexOf({ source }: TableReader, index: number): Expression {
  return js`${source}.data.indexes[${index}]`;
}

function valuesOf(values: readonly Expr[], block: Block): Expression[] {
  return values.map((value) => generateHeld(value, block, 'key').code);
}

function boundOf(bound: RangeBound | undefined, block: Block): Expression {
  if (!bound) return literal(null);
  const { code } = generateHeld(bound.value, block, 'key');
  const made = js`{ value: ${code}, inclusive: ${literal(bound.inclusive)} }`;
  return bound.openIfNull ? js`${code} === null ? null : ${made}` : made;
}

function searchIndex(access: AccessPath, reader: TableReader, block: Block): Expression {
  const index = indexOf(reader, access.index);
  switch (access.kind) {
    case 'equal':
      return js`${index}.equal(${arrayOf(valuesOf(access.prefix, block))})`;
    case 'list': {
      const [list, ...prefix] = valuesOf([access.list, ...access.prefix], block);
      const item = block.label('item');
      return js`${index}.anyOf((${list} ?? []).map((${item}) => ${arrayOf([...prefix, item])}))`;
    }
    case 'range': {
      return js`${block.runtime('scanRange')}(${index}, ${arrayOf(valuesOf(access.prefix, block))}, ${boundOf(access.lower, block)}, ${boundOf(access.upper, block)}, ${literal(access.reverse)})`;
    }
    case 'joinKeys': {
      const { entries } = obtain<JoinTable>(block, `join ${access.join}`);
      const [unused, entry] = [block.label('_'), block.label('entry')];
      const prefix = access.keys.map((key) => entries.equalValue(key, entry));
      if (!prefix.every((value) => value !== undefined)) return literal(null);
      const isFew = js`${entries.hashes.length} <= 1 + ${reader.source}.length / ${ROWS_PER_PROBE}`;
      return js`${isFew} ? ${index}.anyOf(Array.from(${entries.hashes.variable}, (${unused}, ${entry}) => ${arrayOf(prefix)})) : null`;
    }
    default:
      return unreachable(access);
  }
}

/** Where there is no index to probe for each outer row, the rows are hashed once instead. */
function searchHashedRows(
  plan: Scan,
  access: AccessPath & { kind: 'equal' },
  reader: TableReader,
  block: Block,
): Expression {
  const execution = block.execution as Block;
  const { table } = plan;
  const columns = access.prefix.map((_, i) => {
    const field = table.indexes[access.index].columns[i];
    return { field, column: { ...table.columns[field], id: -1 - i } };
  });
  const parts = columns.map(({ column }, i) => ({ build: ref(column), probe: access.prefix[i], keepsNull: true }));
  const entries = new KeyedEntries(execution, table.label, parts);
  reader.pin();
  const hashed = execution.lazily(`${table.label} by key`, (body) => {
    forEachNumber(body, 'i', js`${reader.source}.length`, (row, i) => {
      bindRow({ kind: 'Scan', table, alias: plan.alias, columns }, reader, i, row);
      const { hash } = entries.encode(row, 'build');
      entries.hashes.push(row, hash);
    });
    return { code: entries.newTable(body), nullable: false };
  });
  const byKey = block.declare('table', hashed.code);
  const key = entries.encode(block, 'probe');
  const hasNull = entries.hasNull(key, () => true);
  const first = js`${byKey}.find(${key.hash})`;
  return js`${block.runtime('chainPositions')}(${byKey}, ${hasNull ? js`${hasNull} ? -1 : ${first}` : first})`;
}
