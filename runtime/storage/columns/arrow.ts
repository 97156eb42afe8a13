// Reads an Apache Arrow table through the shape of its JavaScript API.

interface ArrowTable {
  readonly numRows: number;
  getChild(name: string): ArrowVector | null;
}

interface ArrowVector extends Iterable<unknown> {
  readonly type: ArrowType;
  /** The chunks. */
  readonly data: readonly ArrowData[];
  getChild(name: string): ArrowVector | null;
}

interface ArrowType {
  readonly typeId: number;
  readonly unit?: number;
  readonly scale?: number;
  readonly dictionary?: ArrowType;
  readonly children?: readonly Readonly<{ name: string }>[];
}

interface ArrowData {
  readonly length: number;
  readonly values: ArrayLike<bigint>;
  getValid(index: number): boolean;
}

// Type ids of the Arrow format.
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const STRUCT = 13;
const LISTS = [12, 16, 21];

export function isArrowTable(source: unknown): source is ArrowTable {
  const table = source as Partial<ArrowTable> | null | undefined;
  return typeof table?.getChild === 'function' && typeof table.numRows === 'number';
}

/** The values of a vector, in the forms that a row object would have. */
export function readVector(vector: ArrowVector): unknown[] {
  const { typeId, unit = 0, scale = 0 } = vector.type.dictionary ?? vector.type;
  // Arrow's own getter rounds a timestamp to a double of milliseconds.
  if (vector.type.typeId === TIMESTAMP) return vector.data.flatMap((chunk) => readTimestamps(chunk, unit));
  if (vector.type.typeId === STRUCT) return readStructs(vector);
  return Array.from(vector, (value) => {
    if (value === null || value === undefined) return null;
    if (typeId === DECIMAL) return decimalText(value as Uint32Array, scale);
    if (typeId === DATE || typeId === TIMESTAMP) return new Date(value as number);
    if (typeId === TIME) return timeText(Number(value) / 1000 ** unit);
    return LISTS.includes(typeId) ? readVector(value as ArrowVector) : value;
  });
}

function readStructs(vector: ArrowVector): (object | null)[] {
  const members = (vector.type.children ?? []).map(({ name }) => {
    return { name, values: readVector(vector.getChild(name) as ArrowVector) };
  });
  return Array.from(vector, (struct, i) =>
    struct === null ? null : Object.fromEntries(members.map(({ name, values }) => [name, values[i]])),
  );
}

function readTimestamps(chunk: ArrowData, unit: number): (string | null)[] {
  const perSecond = 1000n ** BigInt(unit);
  return Array.from({ length: chunk.length }, (_, i) => {
    if (!chunk.getValid(i)) return null;
    const fraction = ((chunk.values[i] % perSecond) + perSecond) % perSecond;
    const whole = new Date(Number((chunk.values[i] - fraction) / perSecond) * 1000).toJSON() as string | null;
    return whole?.replace('.000', `.${String(fraction).padStart(3 * unit, '0')}`) ?? String(chunk.values[i]);
  });
}

/** From a two's complement integer, least significant word first. */
function decimalText(words: Uint32Array, scale: number): string {
  let bits = 0n;
  for (let i = words.length - 1; i >= 0; i--) bits = (bits << 32n) | BigInt(words[i]);
  return `${BigInt.asIntN(32 * words.length, bits)}e${-scale}`;
}

function timeText(seconds: number): string {
  return seconds >= 0 && seconds < 86400 ? new Date(seconds * 1000).toISOString().slice(11, 19) : String(seconds);
}
