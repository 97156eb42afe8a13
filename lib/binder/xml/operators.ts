import { foldConstant } from '../../../codegen/expressions/index.js';
import type { Expr } from '../../../codegen/ir/expression.js';
import type { Expression, XmlExists, XmlParse, XmlQuery, XmlSerialize } from '../../../grammar/index.js';
import { isText } from '../../../runtime/values/type-facts.js';
import { xmlPath } from '../../xml/index.js';
import { checkNow } from '../expressions/constants.js';
import { bindExpression } from '../expressions/index.js';
import { argumentType } from '../functions/errors.js';
import type { Scope } from '../scope.js';
import { assign, bindType, BOOLEAN, TEXT } from '../types/index.js';
import { XML, xmlCall } from './documents.js';
import * as errors from './errors.js';

export function bindXmlOperator(syntax: XmlParse | XmlSerialize | XmlExists | XmlQuery, scope: Scope): Expr {
  if (syntax.kind === 'XmlParse') return bindParse(syntax, scope);
  return syntax.kind === 'XmlSerialize' ? bindSerialize(syntax, scope) : bindSearch(syntax, scope);
}

function bindParse({ operand, span }: XmlParse, scope: Scope): Expr {
  if (operand.kind === 'Parameter' && scope.context.dialect === 'derby') throw errors.untypedXmlText(operand.span);
  const text = bindExpression(operand, scope, TEXT);
  if (!isText(text.type)) throw argumentType('42X25', 'XMLPARSE', 'text', text.type, operand.span);
  return { ...xmlCall('parseXml', text, XML), span };
}

function bindSerialize({ operand, type: written, span }: XmlSerialize, scope: Scope): Expr {
  const value = bindExpression(operand, scope, XML);
  if (value.type.kind !== 'XML') throw argumentType('42X25', 'XMLSERIALIZE', 'XML', value.type, operand.span);
  const type = bindType(written);
  if (!isText(type)) throw errors.badSerializedType(type, written.span);
  return assign({ ...xmlCall('serializeXml', value, TEXT), span }, type, span, scope.context.dialect);
}

function bindSearch({ kind, path: written, operand, span }: XmlExists | XmlQuery, scope: Scope): Expr {
  const path = bindPath(written, scope);
  const value = bindExpression(operand, scope, XML);
  if (value.type.kind !== 'XML') throw errors.contextNotXml(value.type, operand.span);
  const call = kind === 'XmlExists' ? xmlCall('xmlExists', value, BOOLEAN) : xmlCall('xmlQuery', value, XML);
  return { ...call, path, span };
}

function bindPath(syntax: Expression, scope: Scope): string {
  const path = foldConstant(bindExpression(syntax, scope, TEXT));
  if (path.kind !== 'Constant' || !isText(path.type) || typeof path.value !== 'string') {
    throw errors.pathNotConstant(syntax.span);
  }
  const { value } = path;
  checkNow(() => xmlPath(value), syntax.span);
  return value;
}
