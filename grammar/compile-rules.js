// Compiles rules/*.ne with nearley into rules.generated.ts, giving every action the types of its symbols,
// so that tsc checks the grammar. rules/prelude.ne describes the conventions.
// eslint-disable-next-line no-restricted-imports -- This script runs only at build time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import nearleyLanguage from 'nearley/lib/nearley-language-bootstrapped.js';

const folder = new URL('rules/', import.meta.url);

function parseFile(name) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(nearleyLanguage));
  const [productions] = parser.feed(readFileSync(new URL(name, folder), 'utf8')).results;
  if (!productions) throw new Error(`${name} ends in the middle of a rule.`);
  return productions;
}

const topics = readdirSync(folder).filter((name) => name.endsWith('.ne') && name !== 'prelude.ne');
const { rules, body } = compile(['prelude.ne', ...topics.sort()].flatMap(parseFile), {});

const isLiteral = (symbol) => symbol.literal !== undefined;
const valueSymbols = (rule) => rule.symbols.filter((symbol) => !isLiteral(symbol));
const words = (symbols) => JSON.stringify(symbols.map((symbol) => symbol.literal).join(' '));
const rulesNamed = (name) => rules.filter((rule) => rule.name === name);
const isRepetition = (name) => rulesNamed(name).some((rule) => rule.postprocess?.builtin === 'arrpush');

function symbolType(symbol) {
  if (symbol.token) return 'Token';
  if (!symbol.includes('$')) return `Results['${symbol}']`;
  const alternatives = rulesNamed(symbol);
  if (isRepetition(symbol)) return `Array<${symbolType(alternatives[1].symbols[1])}>`;
  return alternatives.map(resultType).join(' | ');
}

/** The type of a rule that nearley made from a group, an option or a macro. */
function resultType(rule) {
  const types = valueSymbols(rule).map(symbolType);
  if (rule.symbols.length === 0) return 'undefined';
  if (types.length === 0) return words(rule.symbols);
  if (rule.postprocess?.trim?.() === 'prepend') return `Array<${types[0]}>`;
  return types.length === 1 ? types[0] : `[${types.join(', ')}]`;
}

function actionSource(rule) {
  const count = valueSymbols(rule).length;
  if (typeof rule.postprocess === 'string') return rule.postprocess.trim();
  if (isRepetition(rule.name)) return ['() => []', '([item]) => [item]', 'append'][count];
  if (rule.symbols.length === 0) return '() => undefined';
  if (count === 0) return `() => ${words(rule.symbols)}`;
  return count === 1 ? 'only' : '(values) => values';
}

function symbolSource(symbol) {
  return symbol.token ? `terminals.${/"(\w+)"/.exec(symbol.token)[1]}` : JSON.stringify(symbol);
}

function ruleSource(rule) {
  const types = `[${valueSymbols(rule).map(symbolType).join(', ')}], ${symbolType(rule.name)}`;
  return `  rule<${types}>('${rule.name}', [${rule.symbols.map(symbolSource).join(', ')}], ${actionSource(rule)}),`;
}

writeFileSync(
  new URL('rules.generated.ts', import.meta.url),
  [
    '// Generated from rules/*.ne by compile-rules.js.',
    ...body,
    'export const rules: readonly Rule[] = [',
    ...rules.map(ruleSource),
    '];\n',
  ].join('\n'),
);
