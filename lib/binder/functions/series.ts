// GENERATE_SERIES gives an ARRAY, which a FROM list reads as rows.
import { isDatetime, isInteger, isText } from '../../../runtime/values/type-facts.js';
import { bindExpression } from '../expressions/bind.js';
import { bindStep } from '../expressions/intervals.js';
import { integer, runtimeCall } from '../expressions/nodes.js';
import { coerce } from '../types/conversion.js';
import { arrayOf, DATE, INTEGER } from '../types/standard.js';
import { type Builtin, converted, whole } from './definition.js';
import { argumentType } from './errors.js';

const date = converted('a DATE', DATE, (type) => type.kind === 'DATE' || isText(type));

export const GENERATE_SERIES: Builtin = {
  arity: [2, 3],
  bind(site) {
    const { name, scope, call } = site;
    const [first, last] = call.args;
    const stride = call.args.at(2);
    const step = stride && bindStep(stride, scope);
    if (!step) {
      const start = bindExpression(first, scope, INTEGER);
      if (isDatetime(start.type))
        throw argumentType('42884', name, 'a step of whole days or months for a DATE', start.type, call.span);
      if (!isInteger(start.type)) throw argumentType('42884', name, 'a whole number', start.type, first.span);
      const args = [coerce(start, INTEGER), whole(last, site), stride ? whole(stride, site) : integer(1)];
      return runtimeCall('numberSeries', args, arrayOf(INTEGER, false));
    }
    const series = step.measure === 'months' ? 'monthSeries' : 'daySeries';
    return runtimeCall(series, [date(first, site), date(last, site), step.count], arrayOf(DATE, false));
  },
};
