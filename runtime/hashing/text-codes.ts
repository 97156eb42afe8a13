import { valueList } from '../operators/lists.js';
import { trimBlanks } from '../values/text.js';
import { LONGEST_PACKED, PackedTexts } from './packed-texts.js';

/** Up to this many texts stay in the processor's cache, and a Map is quickest. */
const FEW = 2000;

/** Numbers texts from 0, so that they can be keys of a KeyTable. Trailing blanks do not count. */
export class TextCodes {
  readonly texts = valueList() as string[];
  /** By spelling, so that a padded text is trimmed only once. */
  private readonly mapped = new Map<string, number>();
  /** Takes over the short texts once there are many. */
  private packed: PackedTexts | null = null;

  /** The text's code, or -1 if it has none. */
  find(text: string): number {
    if (this.packed !== null) return this.findAmongMany(this.packed, trimBlanks(text));
    return this.mapped.get(text) ?? (trimBlanks(text) === text ? -1 : (this.mapped.get(trimBlanks(text)) ?? -1));
  }

  add(text: string): number {
    if (this.packed !== null) return this.addAmongMany(this.packed, trimBlanks(text));
    return this.mapped.get(text) ?? this.addSpelling(text);
  }

  private addSpelling(text: string): number {
    const trimmed = trimBlanks(text);
    const code = this.mapped.get(trimmed) ?? this.texts.push(trimmed) - 1;
    this.mapped.set(trimmed, code).set(text, code);
    if (this.texts.length > FEW) this.pack();
    return code;
  }

  private pack(): void {
    const packed = (this.packed = new PackedTexts());
    this.texts.forEach((text, code) => {
      if (text.length <= LONGEST_PACKED && packed.find(text) < 0) packed.addMissed(code);
    });
  }

  private findAmongMany(packed: PackedTexts, text: string): number {
    return text.length <= LONGEST_PACKED ? packed.find(text) : (this.mapped.get(text) ?? -1);
  }

  private addAmongMany(packed: PackedTexts, text: string): number {
    const known = this.findAmongMany(packed, text);
    if (known >= 0) return known;
    const code = this.texts.push(text) - 1;
    if (text.length <= LONGEST_PACKED) packed.addMissed(code);
    else this.mapped.set(text, code);
    return code;
  }
}
