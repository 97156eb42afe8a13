import { type ColumnReference, CompileError, type Identifier, type Span } from '../../../../grammar/index.js';
import { quoteName } from '../../../catalog/index.js';

export function fault(sqlState: string, span: Span, message: string): CompileError {
  return new CompileError({ sqlState, message, span });
}

/** A name as the statement has it. */
export function written(name: Identifier | Pick<ColumnReference, 'parts'>): string {
  return 'parts' in name ? name.parts.map(written).join('.') : quoteName(name.name, name.spelling);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
