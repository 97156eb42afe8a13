// Worlds take turns at the ways of holding tables. Each way gives a function from a statement to its rows.
import { connect } from 'furlong';
import { parseSingleStatement } from '../../dist/grammar/index.js';
import { loadSchema, settingsOf } from '../../dist/lib/compile/index.js';
import { bind, plan } from '../../dist/lib/compile/statement.js';
import { load } from '../../dist/lib/connection/load.js';
import { rolledOnce } from '../generator/dice.js';
import { randomStats, schemaOf, scriptOf } from '../generator/world.js';

function connected(script, attached, options) {
  const connection = connect(options);
  connection.exec(script.join(';\n'));
  for (const { name, rows } of attached) connection.attach(name, rows);
  return ({ sql, params }) => connection.execute(sql, params).rows;
}

const onTables = (world, options) => connected(scriptOf(world), [], options);

const onColumns = (world, options) =>
  connected(schemaOf(world, { columnar: world.tables.map(({ name }) => name) }), world.tables, options);

/** Plans as a build does, from statistics that change with each statement, and runs on arrays. */
function withStatistics(world, options) {
  const settings = settingsOf(options, []);
  const { catalog } = loadSchema([{ fileName: 'schema.sql', text: schemaOf(world).join(';\n') }], settings).schema;
  const arrays = Object.fromEntries(world.tables.map(({ name, rows }) => [name, rows]));
  const stats = rolledOnce(world.seed, (dice) => dice.list(8, 8, () => randomStats(dice, world)));
  return ({ sql, params }) => {
    const { statement } = bind(parseSingleStatement(sql, settings.dialect), sql, catalog, settings);
    return load(plan(statement, stats[sql.length % stats.length], settings), settings).values(arrays, params);
  };
}

export function furlongOn(world, dialect) {
  const ways = [onTables, withStatistics, ...(dialect === 'derby' ? [] : [onColumns, onTables, withStatistics])];
  return ways[world.seed % ways.length](world, { dialect, exactNumbers: true });
}
