import { type Block, js, literal, located, type Operand } from '../builder/index.js';
import type { XmlCall } from '../ir/expression.js';
import { generateExpression } from './generate.js';
import { present, unlessNull } from './operands.js';

export function generateXmlCall({ implementation, operand, path, span }: XmlCall, block: Block): Operand {
  const { module } = block;
  const paths =
    path === undefined
      ? []
      : [module.constant('path', js`${module.xml('xmlPath')}(${literal(path)})`, `XPath ${path}`)];
  return unlessNull(block, [generateExpression(operand, block)], (_, [value]) =>
    present(located(js`${module.xml(implementation)}(${value}, ${paths})`, span)),
  );
}
