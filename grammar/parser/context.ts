import type { CompileError } from '../compile-error.js';
import { notInDerby, syntaxError, tooManyParameters } from '../errors.js';
import { MAX_PARAMETERS } from '../limits.js';
import type { Dialect, Expression, Parameter, Span } from '../syntax/index.js';

/** What the actions of one statement share. */
export class Context {
  readonly isDerby: boolean;
  /** How often the statement uses syntax that Derby lacks. */
  extensionCount = 0;

  readonly #parameterIndexes = new Map<string, number>();
  #positionalCount = 0;
  readonly #parentheses = new Map<object, number>();
  readonly #misplaced = new Map<Expression, () => CompileError>();

  constructor(dialect: Dialect) {
    this.isDerby = dialect === 'derby';
  }

  /** Marks syntax that only the default dialect has. `sqlState` is Derby's answer to it, if not 42X01. */
  extension(feature: string, span: Span, sqlState?: string): void {
    if (this.isDerby) throw notInDerby(feature, span, sqlState);
    this.extensionCount += 1;
  }

  /** Returns `value`, which was written in syntax that only the default dialect has. */
  extended<const Value>(feature: string, span: Span, value: Value): Value {
    this.extension(feature, span);
    return value;
  }

  parameter(name: string | undefined, span: Span): Parameter {
    const indexes = this.#parameterIndexes;
    if (name === undefined ? indexes.size > 0 : this.#positionalCount > 0) {
      throw syntaxError('a statement takes either ? or :name parameters, not both', span);
    }
    if (this.#positionalCount + indexes.size >= MAX_PARAMETERS && !(name !== undefined && indexes.has(name))) {
      throw tooManyParameters(MAX_PARAMETERS, span);
    }
    if (name === undefined) return { kind: 'Parameter', index: this.#positionalCount++, span };
    this.extension('named parameters', span);
    const index = indexes.get(name) ?? indexes.size;
    indexes.set(name, index);
    return { kind: 'Parameter', index, name, span };
  }

  parenthesize(node: object): void {
    this.#parentheses.set(node, this.parenthesesAround(node) + 1);
  }

  parenthesesAround(node: object): number {
    return this.#parentheses.get(node) ?? 0;
  }

  /** Notes an expression, such as DEFAULT, that is a fault unless the construct around it calls `permit`. */
  restrict(node: Expression, fault: () => CompileError): void {
    this.#misplaced.set(node, fault);
  }

  permit(node: Expression, parentheses = 0): void {
    if (this.#misplaced.size > 0 && this.parenthesesAround(node) <= parentheses) this.#misplaced.delete(node);
  }

  /** Throws for the first restricted expression that nothing permitted. */
  finish(): void {
    for (const fault of this.#misplaced.values()) throw fault();
  }
}
