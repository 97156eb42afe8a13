import type { Expr, XmlCall } from '../../../codegen/ir/expression.js';
import type { SqlType } from '../../../runtime/values/types.js';

export const XML: SqlType = { kind: 'XML' };

export function xmlCall(implementation: XmlCall['implementation'], operand: Expr, type: SqlType): XmlCall {
  return { kind: 'XmlCall', type, nullable: operand.nullable, implementation, operand, span: operand.span };
}

/** An XML value for a column, which holds only documents. XMLQUERY may give any sequence. */
export function storedXml(value: Expr): Expr {
  const isDocument = value.kind === 'Parameter' || (value.kind === 'XmlCall' && value.implementation === 'parseXml');
  return isDocument ? value : xmlCall('requireDocument', value, XML);
}
