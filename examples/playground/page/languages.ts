import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { sql, SQLDialect } from '@codemirror/lang-sql';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';

// The stock dialects colour everyday column names, such as month, path and section, as keywords.
const dialect = SQLDialect.define({
  keywords: `after all alter always and any as asc before between by call cascade case cast check conflict constraint
    create cross cube current default delete desc deterministic distinct do drop each else end escape except exists
    external false fetch filter first following for foreign from full function generated group grouping having identity
    if ilike in index inner input insert intersect interval into is join key language lateral left like limit matched
    merge natural new next not nothing null nulls of offset old on only or order outer over partition preceding primary
    procedure range recursive references referencing returning returns right rollup row rows schema select sequence set
    sets table then trigger true unbounded union unique unnest update using values view when where window with`.replace(
    /\s+/g,
    ' ',
  ),
  types:
    'array bigint blob boolean char clob date decimal double int integer json numeric real smallint text time timestamp varchar xml',
  builtin:
    `abs array_agg avg coalesce concat count date_trunc dense_rank extract greatest lag lead least length lower max
    median min nullif rank replace round row_number string_agg substring sum trim upper`.replace(/\s+/g, ' '),
  specialVar: '?:',
  operatorChars: '*+-%<>!=|/',
});

export const languages = {
  sql: sql({ dialect, upperCaseKeywords: true }),
  json: json(),
  javascript: javascript(),
  typescript: javascript({ typescript: true }),
};

/** The colours are the style sheet's, so that they follow the theme. */
export const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, color: 'var(--keyword)' },
    { tag: tags.string, color: 'var(--string)' },
    { tag: [tags.number, tags.bool, tags.null, tags.regexp, tags.special(tags.name)], color: 'var(--number)' },
    { tag: [tags.typeName, tags.standard(tags.name), tags.function(tags.variableName)], color: 'var(--type)' },
    { tag: tags.comment, color: 'var(--quiet)', fontStyle: 'italic' },
  ]),
);
