// Finds stalls, and follows a wait from stage to stage to its cause.

import { counted } from "view/words.js";

/** @import { Fifo, Recording, Stage, Stretch } from "view/recording.js" */

/** A starved stage has nothing to do; one in these states has, and cannot do it. */
const STALLS = ["blocked", "memory", "hazard"];

/** For a stage that has asked for nothing by name. */
const PLAIN_REASONS = new Map([
  ["starved", "has no work left"],
  ["blocked", "waits for the work ahead of it to make room"],
  ["memory", "waits for memory"],
  ["hazard", "waits for earlier work to finish, to keep the results in order"],
]);

/**
 * One stage in a chain of waits.
 * @typedef {object} Wait
 * @property {Stage} stage
 * @property {string} words what it does, with the stage as their subject
 * @property {Fifo} [fifo] the FIFO that it waits on
 * @property {Stage} [giver] the stage that it waits for
 */

/**
 * The stage's wait, that of the stage that it waits for, and so on to one that waits for no other.
 * @param {Recording} recording
 * @param {Stage} first
 * @param {number} time
 */
export function chainOfWaits(recording, first, time) {
  const chain = [waitOf(recording, first, time)];
  for (let next = chain[0].giver; next && !chain.some((wait) => wait.stage === next); ) {
    const wait = waitOf(recording, next, time);
    chain.push(wait);
    next = wait.giver;
  }
  return chain;
}

/**
 * @param {Recording} recording
 * @param {Stage} stage
 * @param {number} time
 * @returns {Wait}
 */
function waitOf(recording, stage, time) {
  const { state } = recording.stretchAt(stage, time);
  if (stage.isMemory) return { stage, words: workOfMemory(state, recording.inFlight(recording.memoryFifos, time)) };
  if (state === "busy") return { stage, words: "is busy" };
  const memory = state === "memory" ? recording.description.stages.find((each) => each.isMemory) : undefined;
  const wait = recording.waitOf(stage, time);
  if (!wait) return { stage, words: PLAIN_REASONS.get(state) ?? "waits", giver: memory };
  const { awaited, fifo, giver = memory } = wait;
  if (!fifo || !giver) return { stage, words: `waits for ${awaited.text}`, giver };
  if (awaited.room) {
    return {
      stage,
      words: `waits for room in its ${giver.isMemory ? "queue of requests" : "output FIFO"}`,
      fifo,
      giver,
    };
  }
  const arrival = arrivalOfFinishedItem(recording, giver, fifo, time);
  if (arrival === undefined) return { stage, words: "waits for input", fifo, giver };
  const words = `waits for an item that is in the pipeline of ${giver.name}, and comes in ${counted(arrival - time, "cycle")}`;
  return { stage, words, fifo };
}

/**
 * @param {string} state
 * @param {number} inFlight
 */
function workOfMemory(state, inFlight) {
  const requests = counted(inFlight, "request");
  if (state === "busy") return `is moving data, with ${requests} in flight`;
  return inFlight > 0 ? `has ${requests} in flight, whose latency has not passed` : "has begun no request";
}

/**
 * If an empty FIFO gets its next item without its writer being busy again, the writer has done that item's work.
 * @param {Recording} recording
 * @param {Stage} writer
 * @param {Fifo} fifo
 * @param {number} time
 */
function arrivalOfFinishedItem(recording, writer, fifo, time) {
  const occupancy = recording.occupancyOf(fifo);
  const arrival = occupancy.times[occupancy.indexAt(time) + 1] ?? Number.POSITIVE_INFINITY;
  for (let at = time; at < recording.length; ) {
    const stretch = recording.stretchAt(writer, at);
    if (stretch.state === "busy") break;
    if (stretch.end >= arrival) return arrival;
    at = stretch.end;
  }
  return undefined;
}

/**
 * The start of a stage's nearest stall after a time, or before it.
 * @param {Recording} recording
 * @param {Stage} stage
 * @param {number} time
 * @param {1 | -1} direction
 */
export function nextStall(recording, stage, time, direction) {
  const states = recording.statesOf(stage);
  for (let i = states.indexAt(time); i >= 0 && states.times[i] < recording.length; i += direction) {
    const beyond = Math.sign(states.times[i] - time) === direction;
    if (beyond && STALLS.includes(recording.description.states[states.values[i]])) return states.times[i];
  }
  return undefined;
}

/**
 * The first of a stage's longest stalls.
 * @param {Recording} recording
 * @param {Stage} stage
 * @returns {Stretch | undefined}
 */
export function longestStall(recording, stage) {
  const { times, values } = recording.statesOf(stage);
  const stalls = recording.description.states.map((state) => STALLS.includes(state));
  let start = -1;
  let longest = 0;
  for (let i = 0; i < times.length; i++) {
    const length = (times[i + 1] ?? recording.length) - times[i];
    if (stalls[values[i]] && length > longest) [start, longest] = [times[i], length];
  }
  return start < 0 ? undefined : recording.stretchAt(stage, start);
}
