import type { Expression } from 'estree';
import { js, literal, negate, type Block } from '../../builder/index.js';
import { freeReferences } from '../../ir/columns.js';
import type { Column } from '../../ir/expression.js';
import type { HashJoin, JoinKey, Plan } from '../../ir/plan.js';
import { originOf } from '../pipelines/describe.js';
import type { KeyPart } from '../state/keys.js';
import { CONTINUE, forEachNumber } from '../pipelines/loops.js';
import { runPipeline } from '../pipelines/pipeline.js';
import { produce } from '../produce.js';
import { skipUnlessTrue } from '../restrict.js';
import { neededColumns, obtain, offer, scopeOf, type Consumer } from '../pipelines/scope.js';
import { produceFromSites, type Site } from '../pipelines/sites.js';
import { leaveIfSeldomRead } from '../state/stash.js';
import { JoinTable } from './join-table.js';
import { bindNull, bindNullable, bindPadded } from './padding.js';

/** A join by its sides' roles. */
interface Sides {
  readonly plan: HashJoin;
  readonly streamed: Plan;
  readonly rows: JoinTable;
  /** The join's needed columns, by the side that they come from. */
  readonly builtColumns: readonly Column[];
  readonly streamedColumns: readonly Column[];
}

export function keyParts(keys: readonly JoinKey[], build: 'left' | 'right'): KeyPart[] {
  return keys.map((key) => ({
    build: key[build],
    probe: key[build === 'left' ? 'right' : 'left'],
    keepsNull: key.nullsMatch,
  }));
}

export function offerJoinTable(plan: HashJoin, setup: Block): void {
  offer(setup, `join ${plan.id}`, () => buildTable(plan, neededColumns(plan, setup), setup));
}

export function buildTable(plan: HashJoin, needed: readonly Column[], setup: Block): JoinTable {
  const built = plan[plan.build];
  const used = new Set([...needed.map(({ id }) => id), ...(plan.on ? freeReferences(plan.on).keys() : [])]);
  const columns = neededColumns(built, setup).filter(({ id }) => used.has(id));
  const leave = leaveIfSeldomRead(built, setup);
  const rows = new JoinTable(
    setup,
    originOf(built),
    keyParts(plan.keys, plan.build),
    columns,
    leave,
    keepsBuiltRows(plan),
  );
  runPipeline(setup, 'hash', built, (row) => rows.store(row));
  return rows;
}

function keepsBuiltRows({ type, build }: HashJoin): boolean {
  return type === 'full' || (build === 'left' && (type === 'left' || type === 'anti'));
}

export function produceHashJoin(
  plan: HashJoin,
  needed: readonly Column[],
  block: Block,
  consume: Consumer,
  rows = obtain<JoinTable>(block, `join ${plan.id}`),
): void {
  const built = new Set(neededColumns(plan[plan.build], block));
  const sides: Sides = {
    plan,
    rows,
    streamed: plan.build === 'left' ? plan.right : plan.left,
    builtColumns: needed.filter((column) => built.has(column)),
    streamedColumns: needed.filter((column) => !built.has(column)),
  };
  const isFilter = plan.type === 'semi' || plan.type === 'anti';
  if (isFilter)
    return plan.build === 'left' ? filterBuilt(sides, block, consume) : filterStreamed(sides, block, consume);
  if (keepsBuiltRows(plan)) return produceFromSites(preservingSites(sides, block), needed, block, consume);
  produce(sides.streamed, block, (row) =>
    (plan.type === 'inner' ? forEachPair : forEachPairOrPadded)(sides, row, consume),
  );
}

type Match = (pair: Block, entry: Expression) => void;

function forEachPair(sides: Sides, row: Block, consume: Match): void {
  const { plan, rows } = sides;
  const table = rows.table();
  const key = rows.probeKey(row);
  rows.forEachMatch(row, table, key, firstMatch(sides, row, js`${table}.find(${key.hash})`), (pair, entry) => {
    skipUnlessTrue(pair, plan.on);
    consume(pair, entry);
  });
}

/** Reads what every match of the streamed row will use once, ahead of the loop over them. */
function firstMatch({ plan, streamed, streamedColumns }: Sides, row: Block, found: Expression): Expression {
  const { reads } = scopeOf(row);
  const tested = plan.on ? freeReferences(plan.on) : undefined;
  const isReadOften = (column: Column): boolean =>
    streamedColumns.includes(column) && (reads.get(column.id) ?? 0) > 2 * (streamed.rows ?? Infinity);
  const columns = neededColumns(streamed, row).filter((column) => tested?.has(column.id) || isReadOften(column));
  if (columns.every((column) => row.slot(column).operand)) return found;
  const first = row.declare('first', found);
  row.skipUnless(js`${first} >= 0`);
  for (const column of columns) row.column(column);
  return first;
}

/** One loop serves both cases: if nothing matched, it runs once more with entry -1. */
function forEachPairOrPadded({ plan, rows, builtColumns }: Sides, row: Block, consume: Match): void {
  const table = rows.table();
  const { key, first } = rows.firstEntry(row, table);
  const [entry, isUnmatched] = [row.name('entry'), row.name('isUnmatched')];
  const pair = row.child(CONTINUE);
  const candidate = pair.child();
  rows.skipOtherKeys(candidate, entry, key);
  rows.bind(candidate, entry);
  skipUnlessTrue(candidate, plan.on);
  if (candidate.statements.length > 0) pair.emit`if (${entry} >= 0) { ${candidate} }`;
  pair.emit`${isUnmatched} = false;`;
  bindPadded(pair, builtColumns, js`${entry} >= 0`, (matched) => rows.bind(matched, entry));
  consume(pair, entry);
  row.emit`for (let ${entry} = ${first}, ${isUnmatched} = true; ${entry} >= 0 || ${isUnmatched};
    ${entry} = ${entry} < 0 ? -1 : ${table}.next[${entry}]) { ${pair} }`;
}

function declareMarks({ rows }: Sides, setup: Block): Expression {
  return setup.declare('isMatched', js`new Uint8Array(${rows.entries.hashes.length})`);
}

/** The pairs, and then the built rows that were in none. */
function preservingSites(sides: Sides, block: Block): Site[] {
  const { plan, rows, streamed, builtColumns, streamedColumns } = sides;
  const marks = declareMarks(sides, scopeOf(block).setup);
  const pairs: Site = (site, consume) =>
    produce(streamed, site, (row) =>
      (plan.type === 'full' ? forEachPairOrPadded : forEachPair)(sides, row, (pair, entry) => {
        if (plan.type === 'full') pair.emit`if (${entry} >= 0) ${marks}[${entry}] = 1;`;
        else pair.emit`${marks}[${entry}] = 1;`;
        bindNullable(pair, streamedColumns);
        consume(pair);
      }),
    );
  const unmatched: Site = (site, consume) =>
    forEachNumber(site, 'entry', js`${marks}.length`, (row, entry) => {
      row.skipUnless(js`${marks}[${entry}] === 0`);
      rows.bind(row, entry);
      if (plan.type === 'full') bindNullable(row, builtColumns);
      bindNull(row, streamedColumns);
      consume(row);
    });
  return [pairs, unmatched];
}

function filterStreamed({ plan, rows, streamed }: Sides, block: Block, consume: Consumer): void {
  const table = rows.table();
  produce(streamed, block, (row) => {
    const { key, first } = rows.firstEntry(row, table);
    let isFound = js`${first} >= 0`;
    if (plan.on || rows.entries.differs(first, key)) {
      isFound = row.variable('isFound', literal(false));
      rows.forEachMatch(row, table, key, first, (pair) => {
        skipUnlessTrue(pair, plan.on);
        pair.emit`${isFound} = true; break;`;
      });
    }
    row.skipUnless(plan.type === 'semi' ? isFound : negate(isFound));
    consume(row);
  });
}

function filterBuilt(sides: Sides, block: Block, consume: Consumer): void {
  const { plan, rows, streamed } = sides;
  const { setup } = scopeOf(block);
  const table = rows.table();
  const marks = declareMarks(sides, setup);
  runPipeline(setup, 'match', streamed, (row) => {
    const key = rows.probeKey(row);
    rows.forEachMatch(row, table, key, js`${table}.find(${key.hash})`, (pair, entry) => {
      // With nothing else to test, rows with equal keys were all marked together.
      if (plan.on) pair.emit`if (${marks}[${entry}] === 1) continue;`;
      else pair.emit`if (${marks}[${entry}] === 1) break;`;
      skipUnlessTrue(pair, plan.on);
      pair.emit`${marks}[${entry}] = 1;`;
    });
  });
  forEachNumber(block, 'entry', js`${marks}.length`, (row, entry) => {
    row.skipUnless(js`${marks}[${entry}] === ${plan.type === 'semi' ? 1 : 0}`);
    rows.bind(row, entry);
    consume(row);
  });
}
