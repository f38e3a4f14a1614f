// Reads the columns that Tape.java writes.

const NO_VALUES = new Int32Array(0);

/** Named columns of integers. Each is decoded when it is first asked for. */
export class Tape {
  /** @type {Map<string, Uint8Array[]>} */
  #pieces = new Map();
  /** @type {Map<string, Int32Array>} */
  #decoded = new Map();

  /**
   * @param {string} base64
   * @param {string[]} names
   */
  static async open(base64, names) {
    const text = atob(base64);
    const packed = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
    const plain = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Tape(new Uint8Array(await new Response(plain).arrayBuffer()), names);
  }

  /**
   * @param {Uint8Array} bytes
   * @param {string[]} names
   */
  constructor(bytes, names) {
    /** @type {Uint8Array[][]} */
    const pieces = names.map(() => []);
    const reader = new NumberReader(bytes);
    while (reader.at < bytes.length) {
      const count = reader.next();
      for (let column = 0; column < count; column++) {
        const length = reader.next();
        pieces[column].push(bytes.subarray(reader.at, reader.at + length));
        reader.at += length;
      }
    }
    this.#pieces = new Map(names.map((name, column) => [name, pieces[column]]));
  }

  /**
   * A column that was never written is empty.
   * @param {string} name
   */
  column(name) {
    let values = this.#decoded.get(name);
    if (!values) {
      const pieces = this.#pieces.get(name);
      values = pieces ? decode(pieces) : NO_VALUES;
      this.#decoded.set(name, values);
    }
    return values;
  }

  /** @param {string} name */
  track(name) {
    return new Track(this.column(`${name}.cycle`), this.column(`${name}.value`));
  }
}

class NumberReader {
  at = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  next() {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number;
    }
  }
}

/** @param {Uint8Array[]} pieces */
function decode(pieces) {
  const values = new Int32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let count = 0;
  let value = 0;
  for (const piece of pieces) {
    const reader = new NumberReader(piece);
    while (reader.at < piece.length) {
      const zigzag = reader.next();
      value = (value + ((zigzag >>> 1) ^ -(zigzag & 1))) | 0;
      values[count++] = value;
    }
  }
  return values.subarray(0, count);
}

/**
 * How many of some rising numbers are at most a limit.
 * @param {Int32Array} sorted
 * @param {number} limit
 */
export function countUpTo(sorted, limit) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A value over time, as its changes. */
export class Track {
  /**
   * @param {Int32Array} times
   * @param {Int32Array} values
   */
  constructor(times, values) {
    this.times = times;
    this.values = values;
  }

  /**
   * The change that holds at a time.
   * @param {number} time
   */
  indexAt(time) {
    return Math.max(0, countUpTo(this.times, time) - 1);
  }

  /** @param {number} time */
  at(time) {
    return this.values[this.indexAt(time)];
  }
}
