# The files of this folder are compiled together, this one first. Their conventions:
#
# - "WORD" matches a keyword in any case, or a punctuation mark. %name matches a class of parser/terminals.ts.
# - An action is `(values, span, cx) => result`. `values` leaves out the quoted symbols, and `cx` is the Context.
# - A rule without an action gives its only value, a tuple of several, or else its words: "READ" "ONLY" gives
#   'READ ONLY'. An absent option is undefined.
# - Each file declares the result types of its nonterminals in `Results`, and tsc checks the actions against them.
# - One grammar serves both dialects. An action marks what Derby lacks with `cx.extension` or `cx.extended`.
# - Lists are left-recursive, and no statement has two readings unless its names are also keywords.

@lexer tokens

@{%
import type { Clause } from './actions/clauses.js';
import * as columns from './actions/columns.js';
import * as constants from './actions/constants.js';
import * as constraints from './actions/constraints.js';
import * as expressions from './actions/expressions.js';
import * as functions from './actions/functions.js';
import * as literals from './actions/literals.js';
import * as names from './actions/names.js';
import { builtinCall } from './actions/nodes.js';
import * as objects from './actions/objects.js';
import * as queries from './actions/queries.js';
import * as routines from './actions/routines.js';
import * as tables from './actions/tables.js';
import * as types from './actions/types.js';
import * as writes from './actions/writes.js';
import * as xml from './actions/xml.js';
import * as errors from './errors.js';
import type { Token } from './lexer/token.js';
import { append, only, prepend, type Rule, rule } from './parser/rule.js';
import * as terminals from './parser/terminals.js';
import type * as S from './syntax/index.js';
%}

list[ITEM] -> $ITEM ("," $ITEM):* {% prepend %}
