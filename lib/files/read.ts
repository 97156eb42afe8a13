import { readFileSync, type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { type DecodeOptions, EncodedText } from './decode.js';
import { cannotRead } from './errors.js';

export function readText(path: string, options: DecodeOptions): EncodedText {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw cannotRead(options.name, error);
  }
  return new EncodedText(bytes, options);
}

/** Whether a file is there and holds this text. Git may have changed its line ends. */
export function holdsText(path: string, text: string): boolean {
  try {
    return readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text;
  } catch {
    return false;
  }
}

/** Undefined if nothing is there, or if the path is not even well-formed. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A path as messages give it: relative to the working folder, if it is in there. */
export function displayPath(cwd: string, path: string): string {
  return isInside(cwd, path) ? relative(cwd, path) || '.' : path;
}
