// What the text in a column has in common.
import type { SqlType } from '../../../runtime/values/types.js';
import { TEXT } from '../../binder/types/standard.js';
import type { Sighting } from '../errors.js';
import type { DataOptions, DateOrder, DecimalMark } from '../options.js';
import { readMoment, readTimeOfDay } from './dates.js';
import { readNumeral } from './numbers.js';
import { Readings } from './readings.js';

/** What exports put for a missing value. In a column of text they are text: NA is also Namibia. */
export const NO_VALUE = /^(?:null|none|nil|nan|#?n\/?a|\\N|-|\u2013|\u2014)$/i;

const BOOLEAN = /^(?:true|false)$/i;
/** A column is plainly text once this many more of its values are of no other kind. */
const PLAINLY_TEXT = 100;
/** More fraction digits than this come from floating-point arithmetic, not from money or measurement. */
const MAX_SCALE = 8;

export class Profile {
  readonly numbers: Readings<DecimalMark>;
  readonly dates: Readings<DateOrder>;
  /** The number of values, and of those that are no mark of a missing one. */
  filled = 0;
  values = 0;
  #booleans = 0;
  #times = 0;
  #texts = 0;
  #hasClock = false;
  #hasCodes = false;
  #wholeDigits = 0;
  #scale = 0;
  #significantDigits = 0;
  #total = 0;

  constructor({ decimal, dateOrder }: DataOptions, isDeclared: boolean) {
    this.numbers = new Readings(decimal ? [decimal] : ['.', ','], (text, mark) => readNumeral(text, mark, isDeclared));
    this.dates = new Readings(dateOrder ? [dateOrder] : ['dmy', 'mdy', 'ymd'], readMoment);
  }

  add(cell: string, line: number): void {
    this.filled++;
    if (this.#texts > PLAINLY_TEXT + this.values / 2) return;
    const text = cell.trim();
    if (text === '' || (text.length <= 4 && NO_VALUE.test(text))) return;
    this.values++;
    // A kind that has failed is tried again only for a value of no other kind.
    const [first, second] = this.dates.fits > 0 ? [this.#addDate, this.#addNumber] : [this.#addNumber, this.#addDate];
    if (first.call(this, text, line) || second.call(this, text, line)) return;
    if (BOOLEAN.test(text)) this.#booleans++;
    else if (readTimeOfDay(text)) this.#times++;
    else this.#texts++;
    this.#hasCodes ||= /^[+\d]\d*$/.test(text);
  }

  get kind(): 'number' | 'date' | 'time' | 'boolean' | 'text' {
    const { values } = this;
    if (values === 0) return 'text';
    if (this.numbers.fits === values) return 'number';
    if (this.dates.fits === values) return 'date';
    return this.#times === values ? 'time' : this.#booleans === values ? 'boolean' : 'text';
  }

  /** For a column of text that is mostly something else: what that is, and the first value that is not. */
  get nearMiss(): Readonly<{ kind: string; misfit: Sighting }> | undefined {
    const [kind, { fits, misfit }] =
      this.dates.fits > this.numbers.fits ? ['dates', this.dates] : ['numbers', this.numbers];
    return misfit && fits >= this.values / 2 && !this.#hasCodes ? { kind, misfit } : undefined;
  }

  get dateType(): SqlType {
    return { kind: this.#hasClock ? 'TIMESTAMP' : 'DATE' };
  }

  /** SUM has the type of its argument, so the type must hold the column's total too. */
  get numberType(): SqlType {
    const scale = this.#scale;
    if (scale === 0 && this.#wholeDigits > 19) return TEXT;
    if (scale === 0 && this.#total < 2 ** 63) return { kind: this.#total < 2 ** 31 ? 'INTEGER' : 'BIGINT' };
    const digits = Math.ceil(Math.log10(this.#total + 1)) + scale;
    if (digits > 31 || (scale > MAX_SCALE && this.#significantDigits <= 17)) return { kind: 'DOUBLE' };
    return { kind: 'DECIMAL', precision: digits <= 15 ? 15 : 31, scale };
  }

  #addNumber(text: string, line: number): boolean {
    const numeral = this.numbers.add(text, line);
    if (numeral === undefined) return false;
    const point = numeral.indexOf('.');
    const length = numeral.length - Number(numeral[0] === '-');
    const scale = point < 0 ? 0 : numeral.length - point - 1;
    this.#scale = Math.max(this.#scale, numeral.includes('e') ? Infinity : scale);
    if (point < 0) this.#wholeDigits = Math.max(this.#wholeDigits, length);
    if (length > 17)
      this.#significantDigits = Math.max(this.#significantDigits, numeral.replace(/^[-0.]+|\./g, '').length);
    this.#total += Math.abs(Number(numeral));
    return true;
  }

  #addDate(text: string, line: number): boolean {
    const moment = this.dates.add(text, line);
    this.#hasClock ||= moment !== undefined && moment.length > 10;
    return moment !== undefined;
  }
}
