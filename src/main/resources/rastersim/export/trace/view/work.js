// The recorded work: rasterizers' walks, primitives' ways through the stages, and pixels' fragments.

import { countUpTo } from "view/tape.js";

/** @import { Recording } from "view/recording.js" */

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{left: number, top: number, width: number, height: number}} Box */

/**
 * What a rasterizer has in hand. Places are in samples.
 * @typedef {object} Walk
 * @property {string} stage
 * @property {number} primitive
 * @property {Point[]} outline
 * @property {Box} [position] of its latest step, if it has taken one
 */

/**
 * The first and the last time at which a kind of stage had a part of a primitive.
 * @typedef {{kind: string, first: number, last: number}} Stay
 */

/**
 * @typedef {object} Primitive
 * @property {number} number
 * @property {number} draw
 * @property {string} label
 * @property {string} fate
 * @property {number} rasterized fragments
 * @property {number} written fragments
 * @property {Stay[]} stays
 * @property {Point[][]} outlines of the shapes that were walked for it in the window
 */

/** @typedef {{time: number, stage: string, primitive: number, words: string}} FragmentEvent */

/** One rasterizer's shapes and steps. */
export class Walks {
  #recording;
  #stage;
  #firstCorners = [0];

  /**
   * @param {Recording} recording
   * @param {string} stage
   */
  constructor(recording, stage) {
    this.#recording = recording;
    this.#stage = stage;
    this.starts = this.#shapes("cycle");
    let corners = 0;
    for (const count of this.#shapes("corners")) {
      corners += count;
      this.#firstCorners.push(corners);
    }
  }

  /** @param {string} field */
  #shapes(field) {
    return this.#recording.tape.column(`walk.${this.#stage}.${field}`);
  }

  /** @param {string} field */
  #steps(field) {
    return this.#recording.tape.column(`step.${this.#stage}.${field}`);
  }

  /**
   * A walk lasts from the load of its shape to its last step.
   * @param {number} time
   * @returns {Walk | undefined}
   */
  at(time) {
    const shape = countUpTo(this.starts, time) - 1;
    if (shape < 0) return undefined;
    const start = this.starts[shape];
    const times = this.#steps("cycle");
    const lastStep = countUpTo(times, (this.starts[shape + 1] ?? Number.POSITIVE_INFINITY) - 1) - 1;
    if (time > Math.max(start, times[lastStep] ?? start)) return undefined;
    const step = countUpTo(times, time) - 1;
    const [left, top, width, height] = ["left", "top", "width", "height"].map((field) => this.#steps(field)[step]);
    return {
      stage: this.#stage,
      primitive: this.#shapes("primitive")[shape],
      outline: this.#outline(shape),
      position: times[step] >= start ? { left, top, width, height } : undefined,
    };
  }

  /** @param {number} primitive */
  outlinesOf(primitive) {
    return placesOf(this.#shapes("primitive"), primitive).map((shape) => this.#outline(shape));
  }

  /** @param {number} shape */
  #outline(shape) {
    const steps = this.#recording.description.outlineSteps;
    const [xs, ys] = ["x", "y"].map((axis) =>
      this.#shapes(axis).subarray(this.#firstCorners[shape], this.#firstCorners[shape + 1]),
    );
    return Array.from(xs, (x, corner) => ({ x: x / steps, y: ys[corner] / steps }));
  }
}

/**
 * @param {Int32Array} column
 * @param {number} value
 */
function placesOf(column, value) {
  const places = [];
  for (let at = column.indexOf(value); at >= 0; at = column.indexOf(value, at + 1)) places.push(at);
  return places;
}

/**
 * The nearest time after or before another at which a rasterizer loads a shape.
 * @param {Walks[]} rasterizers
 * @param {number} time
 * @param {1 | -1} direction
 */
export function nextWalk(rasterizers, time, direction) {
  const times = rasterizers
    .map(({ starts }) => starts[direction > 0 ? countUpTo(starts, time) : countUpTo(starts, time - 1) - 1] ?? -1)
    .filter((start) => start >= 0);
  return times.length > 0 ? direction * Math.min(...times.map((start) => direction * start)) : undefined;
}

/**
 * @param {Recording} recording
 * @param {Walks[]} rasterizers
 * @param {number} number
 * @returns {Primitive | undefined} nothing if it was not in the pipeline during the window
 */
export function findPrimitive({ description, tape }, rasterizers, number) {
  const row = tape.column("primitive.number").indexOf(number);
  if (row < 0) return undefined;
  /** @type {(name: string) => Int32Array} */
  const column = (name) => tape.column(`primitive.${name}`);
  const stays = description.path.flatMap((kind) => {
    const lengths = column(`${kind}.stay`);
    if (lengths[row] < 0) return [];
    // Only the primitives that passed the stage have a time of entry.
    const first = column(`${kind}.in`)[lengths.subarray(0, row).filter((length) => length >= 0).length];
    return [{ kind, first, last: first + lengths[row] }];
  });
  const outlines = rasterizers.flatMap((walks) => walks.outlinesOf(number));
  return {
    number,
    draw: column("draw")[row],
    label: description.labels[column("label")[row]],
    fate: description.fates[column("fate")[row]],
    rasterized: column("fragments_rasterized")[row],
    written: column("fragments_written")[row],
    stays,
    outlines: [...new Map(outlines.map((outline) => [JSON.stringify(outline), outline])).values()],
  };
}

/**
 * All that happens to a pixel's fragments in the window, by primitive and then by time.
 * @param {Recording} recording
 * @param {Point} pixel
 * @returns {FragmentEvent[]}
 */
export function fragmentsOf({ description, tape }, pixel) {
  const quad = { x: (pixel.x * description.scale) & ~1, y: (pixel.y * description.scale) & ~1 };
  const samples = description.scale === 1 ? 1 << ((pixel.x & 1) + 2 * (pixel.y & 1)) : 0b1111;
  const events = Object.entries(description.events).flatMap(([name, words]) => {
    /** @type {(field: string, row: number) => number} */
    const value = (field, row) => tape.column(`${name}.${field}`)[row];
    return placesOf(tape.column(`${name}.x`), quad.x)
      .filter((row) => value("y", row) === quad.y && (value("mask", row) & samples) !== 0)
      .map((row) => ({
        time: value("cycle", row),
        stage: description.stages[value("stage", row)].name,
        primitive: value("primitive", row),
        words,
      }));
  });
  return events.sort((a, b) => a.primitive - b.primitive || a.time - b.time);
}
