// The default dialect's functions on arrays.
import { runtimeCall } from '../expressions/nodes.js';
import { isCastable } from '../types/compatibility.js';
import { arrayOf, INTEGER, TEXT } from '../types/standard.js';
import { calls, converted, signature, slot, text, whole, type Builtins } from './definition.js';
import { argumentType } from './errors.js';
import { GENERATE_SERIES } from './series.js';

const TEXTS = arrayOf(TEXT, true);

const array = slot('an ARRAY', TEXTS, ({ kind }) => kind === 'ARRAY');
const texts = converted('an ARRAY of plain values', TEXTS, (type) => isCastable(type, TEXTS, 'furlong'));

export const NESTED: Builtins = {
  ARRAY_LENGTH: signature(
    [array, whole],
    ([value, dimension], { name, span }) => {
      const isFirst = !dimension || (dimension.kind === 'Constant' && dimension.value === 1);
      if (!isFirst) throw argumentType('42884', name, 'the dimension 1', dimension.type, span);
      return runtimeCall('lengthOf', [value], INTEGER);
    },
    1,
  ),
  ARRAY_TO_STRING: signature([texts, text], calls('joinElements', TEXT)),
  CARDINALITY: signature([array], calls('lengthOf', INTEGER)),
  GENERATE_SERIES,
  STRING_TO_ARRAY: signature([text, text], calls('splitText', arrayOf(TEXT, false))),
};
