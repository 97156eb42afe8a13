import { type CompileError, fault, type Span } from '../../../grammar/index.js';
import { typeName } from '../../../runtime/values/type-facts.js';
import type { SqlType } from '../../../runtime/values/types.js';

export function xmlParameter(span: Span): CompileError {
  return fault('42Z70', span, 'In the Derby dialect, a parameter cannot be of the XML type. Use XMLPARSE.');
}

export function untypedXmlText(span: Span): CompileError {
  return fault('42Z79', span, 'In the Derby dialect, a parameter of XMLPARSE needs a CAST to a text type.');
}

export function xmlResult(span: Span): CompileError {
  return fault('42Z71', span, 'In the Derby dialect, a result cannot be of the XML type. Use XMLSERIALIZE.');
}

export function badSerializedType(type: SqlType, span: Span): CompileError {
  return fault('42Z73', span, `XMLSERIALIZE gives text, not ${typeName(type)}.`);
}

export function pathNotConstant(span: Span): CompileError {
  return fault('42Z75', span, 'An XPath expression must be a string literal.');
}

export function contextNotXml(type: SqlType, span: Span): CompileError {
  return fault('42Z77', span, `PASSING needs an XML value, not ${typeName(type)}.`);
}
