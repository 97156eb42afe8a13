// Nobody has checked the caller's arrays. Where they break the schema, a query may fail, but must not be wrong.
import { expect } from 'chai';
import { answerOf, differenceOf, overflowed } from '../generator/answers.js';
import { rolledOnce } from '../generator/dice.js';
import { findFault } from '../generator/search.js';
import { schemaOf, worldOf } from '../generator/world.js';
import { connectionOn, precompiler } from './engines.js';
import { IS_LONG, seedsOf } from './settings.js';

const NONSENSE = [NaN, Infinity, {}, [1, 2], () => 1, Symbol('bad'), new Date(NaN)];

/** Values that only look as if they were of their family. */
const NEAR_MISSES = {
  int: [1.5, 2 ** 32 + 1, '1x', '', true],
  big: [1e40, '1x', '', true],
  dec: [1e40, '1,5', '', true],
  float: ['1x', '', true],
  text: [1, true],
  date: ['2024-02-30', '2024-13-01', '2024-1-311', 20240131, ''],
  stamp: ['2024-02-30 00:00:00', '2024-01-31 25:00:00', ''],
  bool: [1, 'perhaps'],
};

/**
 * Each spoils a row, and gives it as it is `read` and as it is `meant`. A bad value is meant as the one it replaced: a
 * query that does not fail cannot have depended on it.
 */
const FAULTS = {
  'a repeated key'(dice, { keys, rows }, row) {
    const other = dice.pick(rows);
    // The generator relies on `id` to break ties, so only an exact copy may repeat it.
    const key = keys.length > 0 ? dice.pick(keys) : [];
    const read = key.includes('id') ? other : { ...row, ...Object.fromEntries(key.map((name) => [name, other[name]])) };
    return { read, meant: read };
  },
  'a NULL in a NOT NULL column'(dice, { columns }, row) {
    const column = dice.pick([...columns.slice(1).filter(({ nullable }) => !nullable), undefined]);
    const read = column ? { ...row, [column.name]: dice.pick([null, undefined]) } : row;
    return { read, meant: read };
  },
  'a missing parent'(_dice, _table, row) {
    const read = 'parent' in row ? { ...row, parent: -5 } : row;
    return { read, meant: read };
  },
  'a text that is too long'(dice, { columns }, row) {
    const column = dice.pick([...columns.filter(({ type }) => type.includes('CHAR(')), undefined]);
    const read = column ? { ...row, [column.name]: dice.pick(['abcdefghij', 'abcdefghik']) } : row;
    return { read, meant: read };
  },
  'a bad value'(dice, { columns }, row) {
    const { name, family } = dice.pick(columns);
    return { read: { ...row, [name]: dice.pick(dice.chance(50) ? NONSENSE : NEAR_MISSES[family]) }, meant: row };
  },
};

function spoiled(world, spoil) {
  return rolledOnce(world.seed, (dice) => {
    const [read, meant] = [{}, {}];
    for (const table of world.tables) {
      const rows = table.rows.map((row) => (dice.chance(15) ? spoil(dice, table, row) : { read: row, meant: row }));
      read[table.name] = rows.map((row) => row.read);
      meant[table.name] = rows.map((row) => row.meant);
    }
    return { read, meant };
  });
}

const namesTheRow = ({ message }) => /\bt\d\b/.test(message) && /\brows? \d+|\[\d+\]/i.test(message);

describe('properties: an array that breaks its schema gives the answer of a looser schema, or an error', function () {
  this.timeout(600_000);

  Object.entries(FAULTS).forEach(([name, spoil], i) => {
    for (const seed of seedsOf(2)) {
      it(`with ${name}, in world ${seed + 100 * i}`, async () => {
        const world = worldOf(seed + 100 * i);
        const { read, meant } = spoiled(world, spoil);
        const reference = connectionOn(meant, schemaOf(world, { bare: true }), { optimize: false });
        const precompile = precompiler(schemaOf(world));
        // Queries for PostgreSQL never depend on the padding that only the stricter schema may add.
        const found = await findFault(world, 'postgres', IS_LONG ? 60 : 20, async (statement) => {
          const { sql, params } = statement;
          const activation = await precompile(sql);
          const actual = answerOf(() => activation.values(read, params));
          if (!actual.rows && namesTheRow(actual)) return undefined;
          const expected = answerOf(() => reference.execute(sql, params).rows);
          return overflowed(expected) ? undefined : differenceOf(statement, actual, expected);
        });
        if (found) expect.fail(found);
      });
    }
  });
});
