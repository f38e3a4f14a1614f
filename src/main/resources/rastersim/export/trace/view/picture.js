import { plainContextOf } from "view/dom.js";
import { countUpTo } from "view/tape.js";

/** @import { Recording } from "view/recording.js" */

/** In place of a pixel's number: every pixel. */
const ALL = -1;

/** The frame at the end of any cycle, from the recorded changes to its pixels. */
export class Picture {
  #applied = 0;
  #image;
  #times;
  #pixels;
  #channels;

  /** @param {Recording} recording */
  constructor({ description, tape }) {
    this.canvas = Object.assign(document.createElement("canvas"), description.size, { id: "picture", hidden: true });
    document.body.append(this.canvas);
    this.#image = new ImageData(description.size.width, description.size.height);
    this.#times = tape.column("picture.cycle");
    this.#pixels = tape.column("picture.pixel");
    this.#channels = ["red", "green", "blue"].map((channel) => tape.column(`picture.${channel}`));
  }

  /** @param {number} time */
  moveTo(time) {
    const end = countUpTo(this.#times, time);
    if (end === this.#applied) return;
    // Nothing before the last change to every pixel matters, and the window opens with one.
    const earliest = end > this.#applied ? this.#applied : 0;
    const start = earliest + Math.max(0, this.#pixels.subarray(earliest, end).lastIndexOf(ALL));
    const { data } = this.#image;
    const [red, green, blue] = this.#channels;
    for (let change = start; change < end; change++) {
      const pixel = this.#pixels[change];
      const at = 4 * Math.max(0, pixel);
      data[at] = red[change];
      data[at + 1] = green[change];
      data[at + 2] = blue[change];
      data[at + 3] = 255;
      if (pixel === ALL) {
        const words = new Uint32Array(data.buffer);
        words.fill(words[0]);
      }
    }
    this.#applied = end;
    plainContextOf(this.canvas).putImageData(this.#image, 0, 0);
  }

  /**
   * Red, green and blue, as they are now.
   * @param {{x: number, y: number}} pixel
   */
  colorAt({ x, y }) {
    const at = 4 * (y * this.#image.width + x);
    return [...this.#image.data.subarray(at, at + 3)];
  }
}
