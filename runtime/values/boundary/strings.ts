// Text, bytes and booleans on their way in from JavaScript, and out.
import { classOf, invalidValue } from '../errors.js';
import { checkLength, fitText } from '../text.js';

/** Few enough to pass as the arguments of one call. */
const BYTES_PER_CHUNK = 8192;

export function convertText(raw: unknown): string {
  if (typeof raw === 'string') return raw;
  throw invalidValue(raw, 'string');
}

export function textConverter(length: number, isPadded?: boolean): (raw: unknown) => string {
  return (raw) => fitText(convertText(raw), length).padEnd(isPadded ? length : 0);
}

export function bytesToBinary(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += BYTES_PER_CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_PER_CHUNK));
  }
  return binary;
}

export function binaryConverter(length: number, isPadded?: boolean): (raw: unknown) => string {
  return (raw) => {
    if (classOf(raw) !== 'Uint8Array') throw invalidValue(raw, 'Uint8Array', '22005');
    return checkLength(bytesToBinary(raw as Uint8Array), length).padEnd(isPadded ? length : 0);
  };
}

export function binaryToBytes(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function convertBoolean(raw: unknown): boolean {
  if (typeof raw === 'boolean') return raw;
  throw invalidValue(raw, 'BOOLEAN');
}
