import type { Expression } from 'estree';
import { isBinary, mayBeBigint, type SqlType } from '../../runtime/values/index.js';
import { js, literal, objectOf, type Block, type Operand } from '../builder/index.js';
import { arrowOf, unlessNull } from '../expressions/operands.js';
import type { RuntimeName } from '../ir/expression.js';

/** A held value as JavaScript sees it: what `exporterOf` gives. */
export function toJavaScript(block: Block, operand: Operand, type: SqlType): Expression {
  const convert = conversionOf(type, block.module.options.exactNumbers ?? false);
  if (!convert) return operand.code;
  return unlessNull(block, [operand], (inner, [value]) => ({ code: convert(inner, value), nullable: false })).code;
}

type Conversion = (block: Block, value: Expression) => Expression;

function calling(name: RuntimeName, ...args: number[]): Conversion {
  return (block, value) => js`${block.runtime(name)}(${value}, ${args.map(literal)})`;
}

/** Adding zero turns -0 into 0. */
const withoutNegativeZero: Conversion = (_, value) => (value.type === 'Literal' ? value : js`${value} + 0`);

function conversionOf(type: SqlType, exactNumbers: boolean): Conversion | undefined {
  switch (type.kind) {
    case 'SMALLINT':
    case 'INTEGER':
    case 'DOUBLE':
      return withoutNegativeZero;
    case 'BIGINT':
      return exactNumbers ? (_, value) => js`BigInt(${value})` : calling('bigintToNumber');
    case 'DECIMAL':
      if (exactNumbers) return calling('formatExact', type.scale);
      if (mayBeBigint(type)) return calling('exactToDouble', type.scale);
      return type.scale === 0 ? withoutNegativeZero : (_, value) => js`${value} / ${10 ** type.scale} + 0`;
    case 'REAL':
      return calling('shortestReal');
    case 'DATE':
      return calling('formatDate');
    case 'TIME':
      return calling('formatTime');
    case 'TIMESTAMP':
      return calling('timestampToIso');
    case 'JSON':
      return calling('copyJson');
    case 'XML':
      return (block, value) => js`${block.module.xml('serializeXml')}(${value})`;
    case 'ROW':
      return (block, value) => {
        const row = block.hold('row', value);
        // An outer join can put NULL in a field whose type says otherwise.
        const fieldAt = (i: number): Operand => ({ code: js`${row}[${i}]`, nullable: true });
        return objectOf(type.fields.map((field, i) => [field.key, toJavaScript(block, fieldAt(i), field.type)]));
      };
    case 'ARRAY':
      return (block, value) => {
        const convert = arrowOf(block, 'element', (body, code) =>
          toJavaScript(body, { code, nullable: true }, type.element),
        );
        return js`${value}.map(${convert})`;
      };
    default:
      return isBinary(type) ? calling('binaryToBytes') : undefined;
  }
}
