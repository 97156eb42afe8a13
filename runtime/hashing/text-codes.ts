import { trimBlanks } from '../values/text.js';

/** Numbers texts from 0, so that they can be keys of a KeyTable. Trailing blanks do not count. */
export class TextCodes {
  readonly texts: string[] = [];
  private readonly codes = new Map<string, number>();

  /** The text's code, or -1 if it has none. */
  find(text: string): number {
    return this.codes.get(text) ?? (text.endsWith(' ') ? (this.codes.get(trimBlanks(text)) ?? -1) : -1);
  }

  add(text: string): number {
    return this.codes.get(text) ?? this.addSpelling(text);
  }

  private addSpelling(text: string): number {
    const trimmed = trimBlanks(text);
    const code = trimmed.length === text.length ? this.texts.push(text) - 1 : this.add(trimmed);
    this.codes.set(text, code);
    return code;
  }
}
