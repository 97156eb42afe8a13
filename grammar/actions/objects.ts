import { nameTooLong, repeatedSequenceOption, syntaxError } from '../errors.js';
import { wordSet } from '../lexer/keywords.js';
import type { Token } from '../lexer/token.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { type Clause, hasClause, mergeClauses } from './clauses.js';
import { unqualified } from './names.js';
import { asBody } from './queries.js';

export type TemporaryTableOption = Clause<Pick<S.DeclareTemporaryTable, 'onCommit'>>;
export type SequenceOption = Clause<
  Pick<S.CreateSequence, 'type' | 'start' | 'increment' | 'minimum' | 'maximum' | 'cycle'>
>;

const SEQUENCE_TYPES = wordSet('SMALLINT INTEGER BIGINT');
const DROPPED_WITH_RESTRICT = wordSet('SCHEMA SEQUENCE AGGREGATE');

export function tableAs(
  [ifNotExists, name, columns = [], query, data]: readonly [
    boolean,
    S.QualifiedName,
    readonly S.Identifier[] | undefined,
    S.Query,
    'WITH DATA' | 'WITH NO DATA' | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.CreateTableAs {
  if (query.span.start === query.body.span.start && asBody(query) === query) {
    cx.extension('ORDER BY, OFFSET or FETCH in CREATE TABLE ... AS', query.span);
  }
  const withData = data !== 'WITH NO DATA';
  if (withData) cx.extension('CREATE TABLE ... AS with data', span, data ? '0A000' : '42X01');
  return { kind: 'CreateTableAs', name, ifNotExists, columns, query, withData, span };
}

export function tableOption(
  [key, written]: readonly [S.Identifier, S.StringLiteral | S.Identifier],
  span: S.Span,
  cx: Context,
): S.Property {
  const value = written.kind === 'StringLiteral' ? written.value : written.name.toLowerCase();
  return cx.extended('table options', span, { kind: 'Property', key: key.name.toLowerCase(), value, span });
}

export function temporaryTable(
  [name, elements, options]: readonly [S.QualifiedName, readonly S.TableElement[], readonly TemporaryTableOption[]],
  span: S.Span,
  cx: Context,
): S.DeclareTemporaryTable {
  const { onCommit = 'DELETE' } = mergeClauses(options);
  if (!hasClause(options, 'NOT LOGGED')) cx.extension('a temporary table without NOT LOGGED', span);
  return { kind: 'DeclareTemporaryTable', name, elements, onCommit, span };
}

export function renameTable([table, to]: readonly [S.QualifiedName, S.Identifier], span: S.Span): S.RenameTable {
  return { kind: 'RenameTable', table, to: unqualified(to), span };
}

export function renameColumn(
  [table, column, to]: readonly [S.QualifiedName, S.Identifier, S.Identifier],
  span: S.Span,
): S.RenameColumn {
  return { kind: 'RenameColumn', table, column, to, span };
}

export function renameIndex(
  [index, to]: readonly [S.QualifiedName, S.Identifier],
  span: S.Span,
  cx: Context,
): S.RenameIndex {
  if (index.schema) cx.extension('a schema in RENAME INDEX', index.span);
  return { kind: 'RenameIndex', index, to, span };
}

export function sequenceType([type]: readonly [S.DataType], span: S.Span): SequenceOption {
  if (type.kind !== 'BuiltinType' || !SEQUENCE_TYPES.has(type.name)) {
    throw syntaxError('a sequence is a SMALLINT, an INTEGER or a BIGINT', type.span);
  }
  return { clause: 'AS', setting: { type }, span };
}

export function sequence(
  [ifNotExists, name, options]: readonly [boolean, S.QualifiedName, readonly SequenceOption[]],
  span: S.Span,
): S.CreateSequence {
  return {
    kind: 'CreateSequence',
    name,
    ifNotExists,
    cycle: false,
    ...mergeClauses(options, repeatedSequenceOption),
    span,
  };
}

export function drop(
  [type, ifExists, name, behavior]: readonly [
    S.ObjectType,
    boolean,
    S.QualifiedName,
    'RESTRICT' | 'CASCADE' | undefined,
  ],
  span: S.Span,
  cx: Context,
): S.Drop {
  if (type === 'SCHEMA' && name.schema) throw syntaxError('the name of a schema has only one part', name.span);
  if (behavior !== (DROPPED_WITH_RESTRICT.has(type) ? 'RESTRICT' : undefined)) {
    cx.extension(behavior ? `DROP ${type} ... ${behavior}` : `DROP ${type} without RESTRICT`, span);
  }
  return {
    kind: 'Drop',
    type,
    name,
    ifExists,
    cascade: behavior === 'CASCADE',
    restrict: behavior === 'RESTRICT',
    span,
  };
}

export function setSchema(
  [, , written]: readonly [unknown, unknown, S.Identifier | S.StringLiteral | S.Parameter | Token],
  span: S.Span,
): S.SetSchema {
  const isUser = !('kind' in written) || (written.kind === 'Identifier' && !written.quoted && written.name === 'USER');
  if (isUser) return { kind: 'SetSchema', span };
  if (written.kind !== 'StringLiteral') return { kind: 'SetSchema', schema: written, span };
  const { value: name } = written;
  if (name.length > MAX_NAME_LENGTH) throw nameTooLong(name, written.span);
  return {
    kind: 'SetSchema',
    schema: { kind: 'Identifier', name, spelling: name, quoted: true, span: written.span },
    span,
  };
}

export function savepoint(
  [name, options]: readonly [S.Identifier, readonly Clause[]],
  span: S.Span,
  cx: Context,
): S.Savepoint {
  mergeClauses(options);
  if (!hasClause(options, 'ON ROLLBACK RETAIN CURSORS'))
    cx.extension('a savepoint without ON ROLLBACK RETAIN CURSORS', span);
  return { kind: 'Savepoint', name, unique: hasClause(options, 'UNIQUE'), span };
}
