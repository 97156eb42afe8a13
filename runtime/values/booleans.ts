import { invalidValue } from './errors.js';
import type { Exact } from './types.js';

export function parseBoolean(text: string): boolean | null {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === 'false') return word === 'true';
  if (word === 'unknown') return null;
  throw invalidValue(text, 'BOOLEAN');
}

export function formatBoolean(value: boolean): string {
  return String(value);
}

export function booleanToInteger(value: boolean): number {
  return value ? 1 : 0;
}

export function integerToBoolean(value: Exact): boolean {
  return value !== 0;
}
