import type { Parameter } from '../../codegen/ir/expression.js';
import type { ParameterInfo } from '../../codegen/ir/statement.js';
import type * as syntax from '../../grammar/index.js';
import type { SqlType } from '../../runtime/values/types.js';
import { dominantType } from './types/common.js';
import { isAssignable } from './types/compatibility.js';
import { LONGEST_VARCHAR } from './types/standard.js';
import { parameterTypesDiffer } from './expressions/errors.js';

interface Entry {
  readonly name?: string;
  type?: SqlType;
  optional: boolean;
}

/** What the uses of a statement's parameters have shown about them. */
export class Parameters {
  readonly #entries: (Entry | undefined)[] = [];

  /** The type that earlier uses gave the parameter. */
  typeOf({ index }: syntax.Parameter): SqlType | undefined {
    return this.#entries[index]?.type;
  }

  /** Each use reads the argument in its own type. The parameter reports the one that covers them all. */
  use(marker: syntax.Parameter, type: SqlType): Parameter {
    const entry = this.#entry(marker);
    const known = entry.type ?? type;
    if (!isAssignable(known, type, 'furlong') && !isAssignable(type, known, 'furlong')) {
      throw parameterTypesDiffer(marker, known, type);
    }
    entry.type = dominantType(known, type);
    return { kind: 'Parameter', type, nullable: true, index: marker.index, span: marker.span };
  }

  /** A use that only asks whether the argument is NULL, which says nothing of its type. */
  test(marker: syntax.Parameter): Parameter {
    this.makeOptional(marker);
    const type = this.typeOf(marker) ?? LONGEST_VARCHAR;
    return { kind: 'Parameter', type, nullable: true, index: marker.index, span: marker.span };
  }

  makeOptional(marker: syntax.Parameter): void {
    this.#entry(marker).optional = true;
  }

  list(): ParameterInfo[] {
    return Array.from(this.#entries, (entry) => ({
      ...(entry?.name === undefined ? {} : { name: entry.name }),
      type: entry?.type ?? LONGEST_VARCHAR,
      optional: entry?.optional ?? true,
    }));
  }

  #entry({ index, name }: syntax.Parameter): Entry {
    return (this.#entries[index] ??= { name, optional: false });
  }
}
