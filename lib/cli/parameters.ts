import type { ParameterInfo } from '../../codegen/ir/statement.js';
import { SqlError } from '../../runtime/sql-error.js';
import { isBinary, typeName } from '../../runtime/values/index.js';
import type { SqlType } from '../../runtime/values/types.js';
import { textReader } from '../data/cells/readers.js';
import { badParameter, missingParameter, unusedParameter } from './errors.js';

/** What `--param` gave: `name=value` for a `:name` marker, and bare values for `?` markers in order. */
export class Parameters {
  /** Set before the last statement: a value that is then left over is a mistake. */
  expectsNoMore = false;
  readonly #given: readonly string[];
  readonly #used = new Set<number>();
  readonly #names = new Set<string>();

  constructor(given: readonly string[] = []) {
    this.#given = given;
  }

  valuesFor(markers: readonly ParameterInfo[]): unknown {
    const found = markers.map(({ name }, i) => {
      if (name === undefined) return i;
      this.#names.add(name);
      return this.#given.findLastIndex((given) => given.startsWith(`${name}=`) || given.startsWith(`:${name}=`));
    });
    for (const index of found) this.#used.add(index);
    const unused = this.#given.find((_, i) => !this.#used.has(i));
    if (this.expectsNoMore && unused !== undefined) throw unusedParameter(unused, [...this.#names]);

    const values = markers.map((marker, i) => this.#valueOf(marker, i, this.#given[found[i]]));
    return markers[0]?.name === undefined
      ? values
      : Object.fromEntries(markers.map(({ name }, i) => [name, values[i]]));
  }

  #valueOf({ name, type, optional }: ParameterInfo, position: number, given: string | undefined): unknown {
    if (given === undefined && optional) return null;
    if (given === undefined) throw missingParameter(name, position + 1);
    const text = name === undefined ? given : given.slice(given.indexOf('=') + 1);
    try {
      return readParameter(text, type);
    } catch (error) {
      throw error instanceof SqlError ? badParameter(name ?? String(position + 1), error, text, typeName(type)) : error;
    }
  }
}

/** An activation takes numbers and dates as text itself. An array is JSON, or values with commas between them. */
function readParameter(text: string, type: SqlType): unknown {
  if (type.kind === 'ARRAY' && !text.startsWith('[')) {
    return text === '' ? [] : text.split(',').map((element) => readParameter(element.trim(), type.element));
  }
  const needsReading = isBinary(type) || ['BOOLEAN', 'ARRAY', 'ROW', 'JSON'].includes(type.kind);
  return needsReading ? textReader(type, { mark: '.', order: 'ymd' })(text) : text;
}
