// What was recorded of a run. A "time" counts cycles from the window's start, a "cycle" from the run's.

import { countUpTo } from "view/tape.js";

/** @import { Tape } from "view/tape.js" */

/**
 * @typedef {object} Stage
 * @property {string} name
 * @property {string} kind the name that it shares with its copies
 * @property {number} backEnd -1 if all share it
 * @property {boolean} isMemory
 * @property {string[]} rates the settings that set how fast it works
 */

/** @typedef {{name: string, kind: string, writer: string, reader: string, depth: number}} Fifo */

/**
 * @typedef {object} Awaited
 * @property {string} text completes "waits for ..."
 * @property {string} fifo empty unless it is an item or room in a FIFO
 * @property {boolean} room
 */

/**
 * @typedef {object} Description
 * @property {number} from the window's first cycle
 * @property {number} to the first cycle after it
 * @property {number} runCycles
 * @property {string} notice why the window was cut short, or empty
 * @property {{width: number, height: number}} size in pixels
 * @property {number} scale samples along a pixel's side
 * @property {number} tileSide in samples
 * @property {number} outlineSteps outlines count in these parts of a sample
 * @property {string[]} states
 * @property {Stage[]} stages
 * @property {Fifo[]} fifos
 * @property {string[]} path the kinds of stage that a primitive can pass
 * @property {Awaited[]} awaited
 * @property {string[]} rasterizers
 * @property {Record<string, string>} events what can happen to a fragment: its columns' name, and its words
 * @property {string[]} fates
 * @property {string[]} labels of draws
 * @property {string[]} columns
 */

/**
 * A stage's stay in one state. The end is exclusive.
 * @typedef {{state: string, start: number, end: number}} Stretch
 */

/** The states, FIFOs and memory requests of the machine at any time of the window. */
export class Recording {
  /**
   * @param {Description} description
   * @param {Tape} tape
   */
  constructor(description, tape) {
    this.description = description;
    this.tape = tape;
    this.length = description.to - description.from;
    this.stages = new Map(description.stages.map((stage) => [stage.name, stage]));
    this.fifos = new Map(description.fifos.map((fifo) => [fifo.name, fifo]));
    this.memoryFifos = description.fifos.filter((fifo) => this.stages.get(fifo.reader)?.isMemory);
  }

  /** @param {number} time */
  cycleAt(time) {
    return this.description.from + time;
  }

  /** @param {number} time */
  frameAt(time) {
    return this.tape.track("frame").at(time);
  }

  /** @param {Stage} stage */
  statesOf(stage) {
    return this.tape.track(`state.${stage.name}`);
  }

  /**
   * @param {Stage} stage
   * @param {number} time
   * @returns {Stretch}
   */
  stretchAt(stage, time) {
    const states = this.statesOf(stage);
    const index = states.indexAt(time);
    return {
      state: this.description.states[states.values[index]],
      start: states.times[index],
      end: Math.min(this.length, states.times[index + 1] ?? this.length),
    };
  }

  /** @param {Fifo} fifo */
  occupancyOf(fifo) {
    return this.tape.track(`fifo.${fifo.name}`);
  }

  /**
   * The requests from some FIFOs that memory has begun and not ended.
   * @param {Fifo[]} fifos
   * @param {number} time
   */
  inFlight(fifos, time) {
    /** @type {(fifo: Fifo, what: string) => number} */
    const count = (fifo, what) => countUpTo(this.tape.column(`request.${fifo.name}.${what}`), time);
    return fifos.reduce((sum, fifo) => sum + count(fifo, "begin") - count(fifo, "end"), 0);
  }

  /**
   * What a stage that is not busy waits for, if it has asked for something, and the stage that will give it.
   * @param {Stage} stage
   * @param {number} time
   * @returns {{awaited: Awaited, fifo?: Fifo, giver?: Stage} | undefined}
   */
  waitOf(stage, time) {
    const number = this.tape.track(`wait.${stage.name}`).at(time);
    if (number < 0) return undefined;
    const awaited = this.description.awaited[number];
    const fifo = this.fifos.get(awaited.fifo);
    if (fifo) return { awaited, fifo, giver: this.stages.get(awaited.room ? fifo.reader : fifo.writer) };
    return { awaited, giver: this.description.stages[this.tape.track(`giver.${number}`).at(time)] };
  }
}
