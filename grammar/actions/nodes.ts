import type * as S from '../syntax/index.js';
import { unqualified } from './names.js';

/** A name that the statement implies but does not spell out. */
function impliedName(name: string, span: S.Span): S.Identifier {
  return { kind: 'Identifier', name, spelling: name, quoted: false, span };
}

export function callOf(name: S.QualifiedName, args: readonly S.Expression[], span: S.Span): S.FunctionCall {
  return { kind: 'FunctionCall', name, args, star: false, distinct: false, orderBy: [], withinGroup: [], span };
}

export function builtinCall(name: string, args: readonly S.Expression[], span: S.Span): S.FunctionCall {
  return callOf(unqualified(impliedName(name, span)), args, span);
}

export function one(span: S.Span): S.NumberLiteral {
  return { kind: 'NumberLiteral', text: '1', form: 'integer', span };
}

/** `SELECT element FROM UNNEST(array) AS elements (element)` */
export function elementsOf(array: S.Expression): S.Query {
  const { span } = array;
  const element = impliedName('ELEMENT', span);
  const correlation: S.Correlation = {
    kind: 'Correlation',
    name: impliedName('ELEMENTS', span),
    columns: [element],
    span,
  };
  const body: S.Select = {
    kind: 'Select',
    distinct: false,
    items: [{ kind: 'SelectExpression', expression: { kind: 'ColumnReference', parts: [element], span }, span }],
    from: [{ kind: 'Unnest', arrays: [array], withOrdinality: false, correlation, span }],
    fromProperties: [],
    groupBy: [],
    windows: [],
    span,
  };
  return { kind: 'Query', body, orderBy: [], jdbcLimit: false, span };
}
