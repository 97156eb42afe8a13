/**
 * A place in SQL text. Lines and columns count from 1.
 *
 * @example
 * if (error.location) console.log(`${error.location.file}:${error.location.line}`);
 */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Every failure that Furlong reports.
 *
 * @example
 * try {
 *   addOrder.run(db, order);
 * } catch (error) {
 *   if (error instanceof SqlError && error.sqlState === '23505') console.log('That order exists.');
 * }
 */
export class SqlError extends Error {
  override readonly name = 'SqlError';
  /** Five characters: Derby's code for the fault, where Derby has one. */
  declare readonly sqlState: string;
  /** Present for a fault in SQL text. */
  declare location?: SourceLocation;

  constructor(sqlState: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.sqlState = sqlState;
  }
}
