// Most mutations keep a statement grammatical, since only those reach the binder.
const TOKEN = /'(?:[^']|'')*'|"[^"]*"|\d+(?:\.\d*)?(?:e[+-]?\d+)?|:?\w+|--.*\n|<[=>]|[>!]=|\|\||::|->>?|\S/gi;

const words = (text) => text.split('|');

const OPERANDS = words(
  `NULL|?|:p|DEFAULT|TRUE|0|-1|1.5|1e308|2147483648|9223372036854775807|0.0000000000000000000000000000001|''|'a'|'2024-02-30'|` +
    `X''|X'ff'|*|CURRENT_DATE|CURRENT_TIMESTAMP|COUNT(*)|SUM(1)|MAX(?)|ROW_NUMBER() OVER ()|GROUPING(1)|(1, 2)|(NULL, ?)|ROW(1)|` +
    `ARRAY[]|ARRAY[1, NULL]|ARRAY[?]|(VALUES 1)|(VALUES NULL)|(VALUES (1, 2))|(SELECT ?)|EXISTS (VALUES 1)|INTERVAL '1' DAY|` +
    `CAST(NULL AS JSON)|CAST('a' AS CLOB)|CAST(? AS BLOB)|CAST(NULL AS XML)|RANDOM()|"__proto__"|constructor|1 / 0`,
);

/** `#` stands for the operand that is wrapped. */
const WRAPPERS = words(
  `(#)|- #|NOT #|# + #|# = #|# IS NULL|#[1]|(#).a|# -> 0|MAX(#)|AVG(DISTINCT #)|ARRAY_AGG(#)|ARRAY[#]|ROW(#, #)|(SELECT #)|` +
    `(VALUES #)|(SELECT MAX(#))|LAG(#) OVER ()|SUM(#) OVER (ORDER BY # RANGE # PRECEDING)|COALESCE(#, ?)|NULLIF(#, NULL)|` +
    `CASE # WHEN # THEN # END|# IN (#, ?)|# IN (VALUES #)|# LIKE #|# BETWEEN ? AND #|CAST(# AS CHAR(1))|CAST(# AS DATE)|` +
    `CAST(# AS DECIMAL(31,31))|SUBSTR(#, #)|ROUND(#, #)|GREATEST(#, 1)|LENGTH(#)|# + INTERVAL # DAY`,
);

/** Words that can take each other's place. */
const KINDS = [
  'INT|SMALLINT|BIGINT|INTEGER|DOUBLE|REAL|DECIMAL|CHAR|VARCHAR|CLOB|BLOB|DATE|TIME|TIMESTAMP|BOOLEAN|JSON|XML|TEXT|INT ARRAY|ROW(a INT)',
  'COUNT|SUM|AVG|MIN|MAX|ABS|UPPER|LENGTH|YEAR|COALESCE|NULLIF|MOD|SUBSTR|MEDIAN|STRING_AGG|ARRAY_AGG|LAG|NTILE|CARDINALITY|GROUPING',
  'UNION|INTERSECT|EXCEPT|UNION ALL|EXCEPT ALL',
  'INNER|LEFT|RIGHT|FULL|CROSS|NATURAL',
  'WHERE|HAVING|GROUP BY|ORDER BY|LIMIT|RETURNING',
  'ALL|ANY|DISTINCT',
  'ROWS|RANGE|GROUPS',
  'TABLE|VIEW|INDEX|SYNONYM|SEQUENCE|TRIGGER|SCHEMA',
]
  .map(words)
  .concat([['=', '<', '>=', '<>', '+', '-', '*', '/', '%', '||', '->', '->>', 'AND', 'OR', 'LIKE', 'IN']]);

const CHARACTERS = [...'\'"`\\();,.?:{}[]-/*\0\n\u2028\ufeff\ud800é😀'];

export function tokensOf(sql) {
  return sql.match(TOKEN) ?? [];
}

/** Where the parenthesis at `start` closes. */
function endOfGroup(tokens, start) {
  let depth = 0;
  const end = tokens.findIndex((token, i) => i >= start && (depth += (token === '(') - (token === ')')) === 0);
  return end < 0 ? tokens.length : end + 1;
}

/** `script` has the tokens of each statement of the mutant's script, and `isName(token)` says what is no keyword. */
export function mutate(dice, tokens, script, isName) {
  const placesOf = (list, test) => [...list.keys()].filter((i) => test(list[i]));
  const donor = dice.pick(script);
  const at = dice.below(tokens.length);
  const operands = placesOf(tokens, (token) => /^['\d?:]/.test(token) || isName(token));
  const [names, donorNames] = [placesOf(tokens, isName), placesOf(donor, isName)];
  const [groups, donorGroups] = [tokens, donor].map((list) => placesOf(list, (token) => token === '('));
  const kindOf = (token) => KINDS.find((kind) => kind.includes(token.toUpperCase()));
  const swappable = placesOf(tokens, kindOf);
  const changed = (i, change) => tokens.with(i, change(tokens[i]));
  const changedOperand = (change) => {
    const end = dice.pick(operands) + 1;
    const start = tokens[end - 2] === '.' ? Math.max(end - 3, 0) : end - 1;
    return tokens.toSpliced(start, end - start, change(tokens.slice(start, end).join('')));
  };
  const grafted = (start, from) =>
    tokens.toSpliced(start, endOfGroup(tokens, start) - start, ...donor.slice(from, endOfGroup(donor, from)));
  const spanOf = (list) => list.slice(dice.below(list.length)).slice(0, dice.between(1, 6));
  return dice.choose(
    [2, () => tokens.toSpliced(at, dice.between(1, 3))],
    [operands.length && 6, () => changedOperand(() => dice.pick(OPERANDS))],
    [operands.length && 6, () => changedOperand((operand) => dice.pick(WRAPPERS).replaceAll('#', () => operand))],
    [names.length && 3, () => changed(dice.pick(names), () => tokens[dice.pick(names)])],
    [names.length && donorNames.length && 2, () => changed(dice.pick(names), () => donor[dice.pick(donorNames)])],
    [swappable.length && 5, () => changed(dice.pick(swappable), (token) => dice.pick(kindOf(token)))],
    [groups.length && donorGroups.length && 2, () => grafted(dice.pick(groups), dice.pick(donorGroups))],
    [2, () => tokens.toSpliced(at, dice.below(3), ...spanOf(dice.chance(50) ? donor : tokens))],
    [1, () => [...tokens.slice(0, at), ...donor.slice(dice.below(donor.length))]],
    [1, () => changed(at, (token) => token.slice(0, dice.below(token.length + 1)) + dice.pick(CHARACTERS))],
  );
}
