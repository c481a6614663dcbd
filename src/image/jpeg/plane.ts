// One component of a JPEG, and the inverse cosine transform that produces the component's samples.

/**
 * Maps each coefficient's position in the file to its index in the block (8 * row + column). The file's order zigzags
 * along the diagonals.
 */
const ZIGZAG = Uint8Array.from({ length: 64 }, (_, at) => at).sort((a, b) => {
  const [first, second] = [(a >> 3) + (a & 7), (b >> 3) + (b & 7)];
  return first - second || (first % 2 === 1 ? a - b : b - a);
});

/** Returns the weight of each frequency in each of `size` samples. The index is 8 * sample + frequency. */
function cosines(size: number): Float32Array {
  return Float32Array.from({ length: 64 }, (_, at) => {
    const [sample, frequency] = [at >> 3, at & 7];
    return (frequency === 0 ? Math.SQRT1_2 : Math.cos(((2 * sample + 1) * frequency * Math.PI) / (2 * size))) / 2;
  });
}

/** A count in each direction. */
export interface Counts {
  across: number;
  down: number;
}

/** A component, as described in the frame header. */
export interface Component {
  id: number;
  /** The number of this component's blocks in one unit of an interleaved scan. */
  sampling: Counts;
  /** The number of its quantisation table. */
  table: number;
}

/**
 * A component's samples. Each 8 by 8 block is decoded to `size` samples from only its lowest frequencies, so a picture
 * that is shown small is never decoded at full size.
 */
export class Plane {
  readonly component: Component;
  readonly blocks: Counts;
  readonly size: Counts;
  /** The samples in a row. */
  readonly stride: number;
  readonly samples: Uint8ClampedArray;
  /** How many coefficients of each block are used. A block that is decoded to a single sample needs only the first. */
  readonly depth: number;
  /** The coefficients of every block. Only a progressive file needs them stored, because each scan adds to them. */
  coefficients: Int16Array | undefined;
  quantizers: Uint16Array | undefined;
  readonly #across: Float32Array;
  readonly #down: Float32Array;
  /** The coefficients whose frequencies are low enough. */
  readonly #used: Uint8Array;
  readonly #rows = new Float32Array(64);

  constructor(component: Component, blocks: Counts, size: Counts) {
    this.component = component;
    this.blocks = blocks;
    this.size = size;
    this.stride = blocks.across * size.across;
    this.samples = new Uint8ClampedArray(this.stride * blocks.down * size.down);
    this.depth = size.across * size.down === 1 ? 1 : 64;
    this.#across = cosines(size.across);
    this.#down = cosines(size.down);
    this.#used = ZIGZAG.map((_, at) => at).filter(
      (at) => ZIGZAG[at] >> 3 < size.down && (ZIGZAG[at] & 7) < size.across,
    );
  }

  /** Makes the samples of one block from the coefficients that start at `start`. */
  transform(coefficients: Int16Array, start: number, row: number, col: number): void {
    const { samples, stride } = this;
    const { across, down } = this.size;
    const quantizers = this.quantizers as Uint16Array;
    const rows = this.#rows.fill(0);
    let lastRow = 0;
    for (let index = 0; index < this.#used.length; index++) {
      const at = this.#used[index];
      const value = coefficients[start + at] * quantizers[at];
      if (value === 0) continue;
      const place = ZIGZAG[at];
      lastRow = Math.max(lastRow, place >> 3);
      for (let x = 0; x < across; x++) rows[(place & 56) + x] += value * this.#across[8 * x + (place & 7)];
    }
    for (let y = 0, out = row * down * stride + col * across; y < down; y++, out += stride) {
      for (let x = 0; x < across; x++) {
        let sum = 128;
        for (let frequency = 0; frequency <= lastRow; frequency++)
          sum += rows[8 * frequency + x] * this.#down[8 * y + frequency];
        samples[out + x] = sum;
      }
    }
  }
}
