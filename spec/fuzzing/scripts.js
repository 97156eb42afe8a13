// What mutants are made from. A script is a list of statements, whose DDL gives the later ones something to refer to.
import { readFileSync } from 'node:fs';
import { splitScript } from '../../dist/grammar/index.js';
import { rolledOnce } from '../generator/dice.js';
import { statementOf } from '../generator/queries.js';
import { scriptOf, worldOf } from '../generator/world.js';
import { textsOfSpecs } from '../support/texts.js';

const STATEMENT =
  /^\(*(SELECT|VALUES|WITH|INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER|DROP|RENAME|DECLARE|SET|CALL|TRUNCATE)\s/i;

function statementsIn(texts) {
  return texts
    .flatMap((text) => splitScript(text, 'furlong').map(({ sql }) => sql))
    .filter((sql) => STATEMENT.test(sql));
}

export function scriptsOfSpecs() {
  return textsOfSpecs(new URL('../', import.meta.url)).map(statementsIn);
}

export function generatedScript(seed) {
  const world = worldOf(seed);
  const queries = rolledOnce(seed, (dice) => dice.list(100, 100, () => statementOf(dice, world, 'furlong').sql));
  return [...scriptOf(world), ...queries];
}

/** A file of SQL, or of JSON Lines with a statement in each `sql`. */
export function scriptOfFile(path) {
  const text = readFileSync(path, 'utf8');
  if (!path.endsWith('.jsonl')) return statementsIn([text]);
  return statementsIn(text.split('\n').flatMap((line) => (line && JSON.parse(line).sql) || []));
}
