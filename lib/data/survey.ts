// The first pass over a file, which settles each column's type and how its values are written.
import { isDatetime, isNumeric, isText } from '../../runtime/values/index.js';
import type { SqlType } from '../../runtime/values/types.js';
import { TEXT } from '../binder/types/standard.js';
import { typeOf } from '../inference/index.js';
import { Shape } from '../inference/shape.js';
import { Profile } from './cells/profile.js';
import type { Spelling } from './cells/readers.js';
import { ambiguousDate, ambiguousNumber, readAsText } from './errors.js';
import type { DecimalMark, RawTable, ReadOptions } from './options.js';

export class Survey {
  rowCount = 0;
  readonly #table: RawTable;
  readonly #file: string;
  readonly #options: ReadOptions;
  readonly #isDeclared: boolean;
  readonly #profiles: Profile[] = [];
  /** Only JSON has values other than text. */
  readonly #shapes: Shape[] = [];

  constructor(table: RawTable, file: string, options: ReadOptions, isDeclared: boolean) {
    [this.#table, this.#file, this.#options, this.#isDeclared] = [table, file, options, isDeclared];
    const needsShapes = table.delimiter === undefined && !isDeclared;
    const nulls = options.null ?? [];
    for (const { line, cells } of table.rows()) {
      this.rowCount++;
      for (let i = 0; i < cells.length; i++) {
        const cell = cells[i];
        if (cell === null || nulls.includes(cell as string)) continue;
        if (typeof cell === 'string') this.#profileOf(i).add(cell, line);
        if (needsShapes) (this.#shapes[i] ??= new Shape()).add(cell, [cells]);
      }
    }
  }

  /** The number of cells of a column that are not NULL, if it has this type. */
  countOf(column: number, type: SqlType): number {
    const { filled, values } = this.#profileOf(column);
    const count = this.#shapes[column]?.count ?? filled;
    return isText(type) || type.kind === 'JSON' ? count : count - (filled - values);
  }

  typeOf(column: number): SqlType {
    const profile = this.#profileOf(column);
    if (this.#table.delimiter === undefined) {
      const type = typeOf(this.#shapes[column] ?? new Shape());
      if (isText(type) && profile.kind === 'date') return profile.dateType;
      return type;
    }
    switch (profile.kind) {
      case 'number':
        return this.#numberType(column);
      case 'date':
        return profile.dateType;
      case 'time':
        return { kind: 'TIME' };
      case 'boolean':
        return { kind: 'BOOLEAN' };
      default: {
        const { nearMiss } = profile;
        if (nearMiss) this.#options.warn(readAsText(this.#file, this.#labelOf(column), nearMiss.misfit, nearMiss.kind));
        return TEXT;
      }
    }
  }

  /** Throws where the file does not settle it. */
  spellingOf(column: number, type: SqlType): Spelling {
    const { dates } = this.#profileOf(column);
    const doubt = isDatetime(type) && dates.doubt;
    if (doubt) throw ambiguousDate(this.#file, this.#labelOf(column), doubt, dates.ways);
    return { mark: isNumeric(type) ? this.#markOf(column) : '.', order: dates.ways[0] };
  }

  /** A value that had two readings was measured by the first, so a column that takes the other is measured again. */
  #numberType(column: number): SqlType {
    const profile = this.#profileOf(column);
    const decimal = this.#markOf(column);
    if (decimal === '.' || !profile.numbers.wasDisputed) return profile.numberType;
    const again = new Profile({ decimal }, false);
    for (const { line, cells } of this.#table.rows()) {
      const cell = cells[column];
      if (typeof cell === 'string' && !this.#options.null?.includes(cell)) again.add(cell, line);
    }
    return again.numberType;
  }

  /** A file has one decimal mark, so another column may show it. Only semicolons cast doubt on a plain 1.234. */
  #markOf(column: number): DecimalMark {
    const { ways, doubt } = this.#profileOf(column).numbers;
    if (!doubt) return ways[0];
    const settled = this.#profiles.filter(({ kind, numbers }) => kind === 'number' && numbers.ways.length === 1);
    const marks = [...new Set(settled.map(({ numbers }) => numbers.ways[0]))];
    const isPlain = !doubt.text.includes(',') && this.#table.delimiter !== ';';
    if (isPlain && (marks.length !== 1 || this.#table.delimiter === ',')) return '.';
    if (marks.length === 1) return marks[0];
    throw ambiguousNumber(this.#file, this.#labelOf(column), doubt);
  }

  #profileOf(column: number): Profile {
    return (this.#profiles[column] ??= new Profile(this.#options, this.#isDeclared));
  }

  #labelOf(column: number): string {
    return this.#table.names[column] || String(column + 1);
  }
}
