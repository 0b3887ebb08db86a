// Unpacks the generated description of a ziggurat.

export interface PackedShape {
  readonly convexCount: number;
  /** In base 64, a double for each layer. */
  readonly widths: string;
  /** In base 64, a long for each of 256 slots: a threshold in its upper 56 bits, and an alias in its low byte. */
  readonly aliases: string;
}

/**
 * Layers of equal area, stacked under a falling curve with the widest first. Overhang `n` is what the curve encloses to
 * the right of layer `n`, between `widths[n]` and `widths[n - 1]`. Overhang 0 is the tail.
 */
export interface Shape {
  readonly density: (x: number) => number;
  readonly layerCount: number;
  /** Ends with a zero, the left edge of the overhang on top. */
  readonly widths: readonly number[];
  /** The curve sags below its chord in overhangs 1 to this. */
  readonly convexCount: number;
  readonly aliases: DataView;
}

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function decodeBase64(text: string): DataView {
  const bytes = Uint8Array.from({ length: (text.length * 6) >> 3 }, (_, index) => {
    const first = Math.floor((index * 8) / 6);
    const twelveBits = (BASE_64.indexOf(text[first]) << 6) | BASE_64.indexOf(text[first + 1]);
    return twelveBits >> (4 - ((index * 8) % 6));
  });
  return new DataView(bytes.buffer);
}

export function unpackShape(packed: PackedShape, density: (x: number) => number): Shape {
  const bytes = decodeBase64(packed.widths);
  const layerCount = bytes.byteLength / 8;
  const widths = [...Array.from({ length: layerCount }, (_, layer) => bytes.getFloat64(8 * layer)), 0];
  return { density, layerCount, widths, convexCount: packed.convexCount, aliases: decodeBase64(packed.aliases) };
}
