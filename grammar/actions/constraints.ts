import type { CompileError } from '../compile-error.js';
import { conflictingCharacteristics, notEnforced, syntaxError } from '../errors.js';
import type { Context } from '../parser/context.js';
import type * as S from '../syntax/index.js';
import { mergeClauses } from './clauses.js';

type Name = S.QualifiedName | undefined;
export type Characteristics = Pick<S.Constraint, 'deferrable' | 'initiallyDeferred'>;
export type References = Pick<
  S.ForeignKeyConstraint,
  'referencedTable' | 'referencedColumns' | 'onDelete' | 'onUpdate'
>;
export type ReferentialRule = Readonly<{ event: 'DELETE' | 'UPDATE'; action: S.ReferentialAction; span: S.Span }>;

function repeated(clause: string, span: S.Span): CompileError {
  return syntaxError(`a constraint takes only one ${clause} clause`, span);
}

export function characteristics([phrases]: readonly [readonly string[]], span: S.Span): Characteristics {
  const clauses = phrases.map((phrase) => ({ clause: phrase.replace(/^NOT | (DEFERRED|IMMEDIATE)$/, ''), span }));
  mergeClauses(clauses, repeated);
  const initiallyDeferred = phrases.includes('INITIALLY DEFERRED');
  if (initiallyDeferred && phrases.includes('NOT DEFERRABLE')) throw conflictingCharacteristics(span);
  if (phrases.includes('NOT ENFORCED')) throw notEnforced(span);
  return { deferrable: initiallyDeferred || phrases.includes('DEFERRABLE'), initiallyDeferred };
}

export function references(
  [referencedTable, referencedColumns = [], rules]: readonly [
    S.QualifiedName,
    readonly S.Identifier[] | undefined,
    readonly ReferentialRule[],
  ],
  _: S.Span,
  cx: Context,
): References {
  const clauses = rules.map(({ event, action, span }) => {
    if (event === 'UPDATE' && action !== 'NO ACTION' && action !== 'RESTRICT')
      cx.extension(`ON UPDATE ${action}`, span);
    return { clause: `ON ${event}`, setting: event === 'DELETE' ? { onDelete: action } : { onUpdate: action }, span };
  });
  const { onDelete = 'NO ACTION', onUpdate = 'NO ACTION' } = mergeClauses<References>(clauses, repeated);
  return { referencedTable, referencedColumns, onDelete, onUpdate };
}

export function key(
  [name, type, columns, timing]: readonly [Name, 'PRIMARY KEY' | 'UNIQUE', readonly S.Identifier[], Characteristics],
  span: S.Span,
): S.KeyConstraint {
  return { kind: 'KeyConstraint', name, primary: type === 'PRIMARY KEY', columns, ...timing, span };
}

export function check(
  [name, condition, timing]: readonly [Name, S.Expression, Characteristics],
  span: S.Span,
): S.CheckConstraint {
  return { kind: 'CheckConstraint', name, condition, ...timing, span };
}

export function foreignKey(
  [name, columns, referenced, timing]: readonly [Name, readonly S.Identifier[], References, Characteristics],
  span: S.Span,
): S.ForeignKeyConstraint {
  return { kind: 'ForeignKeyConstraint', name, columns, ...referenced, ...timing, span };
}

export function enforce([name, not]: readonly [S.QualifiedName, 'NOT' | undefined], span: S.Span): S.AlterAction {
  if (not) throw notEnforced(span);
  return { kind: 'EnforceConstraint', name, span };
}
