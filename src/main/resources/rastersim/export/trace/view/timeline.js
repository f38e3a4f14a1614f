import { colorOf, contextOf, find, setText } from "view/dom.js";
import { grouped } from "view/words.js";

/** @import { Player } from "view/player.js" */
/** @import { Stage } from "view/recording.js" */

// In CSS pixels.
const ROW = 13;
const NAMES = 84;
const AXIS = 18;
const TICK_SPACING = 80;

const ZOOM_STEP = 4;
const FEWEST_CYCLES = 40;

/** A row for each kind of stage. Each column of a row stacks the shares of the states in its cycles. */
export class Timeline {
  #player;
  #canvas = find("#timeline", HTMLCanvasElement);
  #kinds;
  #colors;
  #cursorColor = colorOf("ink");
  /** The times that show. */
  #start = 0;
  #span;
  #zoom = 0;
  /** The rows and the axis, which are drawn again only when their key changes. */
  #backdrop = document.createElement("canvas");
  #key = "";

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    const { description, length } = player.recording;
    this.#kinds = [...new Set(description.stages.map(({ kind }) => kind))];
    this.#colors = description.states.map(colorOf);
    this.#span = length;
    this.#canvas.style.height = `${this.#kinds.length * ROW + AXIS}px`;
    this.#canvas.onpointerdown = (event) => {
      this.#canvas.setPointerCapture(event.pointerId);
      this.#scrub(event);
    };
    this.#canvas.onpointermove = (event) => {
      if (this.#canvas.hasPointerCapture(event.pointerId)) this.#scrub(event);
    };
  }

  /** @param {PointerEvent} event */
  #scrub({ offsetX }) {
    const share = Math.max(0, (offsetX - NAMES) / (this.#canvas.clientWidth - NAMES));
    this.#player.seek(this.#start + Math.min(this.#span - 1, share * this.#span));
  }

  /** @param {1 | -1} direction in, or out */
  zoom(direction) {
    const { length } = this.#player.recording;
    if (direction > 0 ? this.#span <= FEWEST_CYCLES : this.#zoom === 0) return;
    this.#zoom += direction;
    this.#span = Math.max(FEWEST_CYCLES, Math.ceil(length / ZOOM_STEP ** this.#zoom));
    this.#centre();
    this.show();
  }

  #centre() {
    const { time, recording } = this.#player;
    this.#start = Math.max(0, Math.min(recording.length - this.#span, time - Math.floor(this.#span / 2)));
  }

  show() {
    const { time, stage } = this.#player;
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    if (time < this.#start || time >= this.#start + this.#span) this.#centre();
    const key = [this.#start, this.#span, width, devicePixelRatio, stage?.name].join();
    if (key !== this.#key) this.#drawBackdrop(contextOf(this.#backdrop, width, height), width, height);
    this.#key = key;
    const context = contextOf(this.#canvas, width, height);
    context.drawImage(this.#backdrop, 0, 0, width, height);
    const perCycle = (width - NAMES) / this.#span;
    context.strokeStyle = this.#cursorColor;
    context.lineWidth = 1.5;
    context.strokeRect(NAMES + (time - this.#start) * perCycle, 0, perCycle, height - AXIS + 2);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number} width
   * @param {number} height
   */
  #drawBackdrop(context, width, height) {
    const { recording, stage: chosen } = this.#player;
    const { stages } = recording.description;
    const backEnd = chosen?.backEnd ?? -1;
    context.fillStyle = "#fff";
    context.fillRect(0, 0, width, height);
    context.textBaseline = "middle";
    this.#kinds.forEach((kind, row) => {
      context.font = `${kind === chosen?.kind ? "bold " : ""}11px system-ui, sans-serif`;
      context.fillStyle = colorOf(kind === chosen?.kind ? "chosen" : "ink");
      context.textAlign = "right";
      context.fillText(kind, NAMES - 6, (row + 0.5) * ROW, NAMES - 6);
      const copies = stages.filter((stage) => stage.kind === kind);
      this.#drawRow(context, copies.length > 1 && backEnd >= 0 ? [copies[backEnd]] : copies, row, width - NAMES);
    });
    this.#drawAxis(context, width, height);
    const whose = backEnd < 0 ? "the mean of the back ends" : `back end ${backEnd}`;
    setText(find("#timeline-scope", HTMLElement), stages.length > this.#kinds.length ? whose : "");
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Stage[]} stages
   * @param {number} row
   * @param {number} width
   */
  #drawRow(context, stages, row, width) {
    const columns = Math.max(1, Math.min(this.#span, Math.floor(width / 2)));
    const cycles = this.#colors.map(() => new Float64Array(columns));
    for (const stage of stages) this.#tally(stage, cycles);
    const perCycle = ((ROW - 1) * columns) / (this.#span * stages.length);
    const bottoms = new Float64Array(columns).fill((row + 1) * ROW - 1);
    cycles.forEach((ofState, state) => {
      context.fillStyle = this.#colors[state];
      ofState.forEach((count, column) => {
        if (count === 0) return;
        const [left, right] = [column, column + 1].map((edge) => Math.round((edge * width) / columns));
        bottoms[column] -= count * perCycle;
        context.fillRect(NAMES + left, bottoms[column], right - left, count * perCycle);
      });
    });
  }

  /**
   * Adds a stage's cycles to those of each state in each column.
   * @param {Stage} stage
   * @param {Float64Array[]} cycles
   */
  #tally(stage, cycles) {
    const states = this.#player.recording.statesOf(stage);
    const columns = cycles[0].length;
    let index = states.indexAt(this.#start);
    let time = this.#start;
    for (let column = 0; column < columns; column++) {
      const end = this.#start + (this.#span * (column + 1)) / columns;
      while (time < end) {
        const change = index + 1 < states.times.length ? states.times[index + 1] : Number.POSITIVE_INFINITY;
        const until = Math.min(change, end);
        cycles[states.values[index]][column] += until - time;
        time = until;
        if (until === change) index++;
      }
    }
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number} width
   * @param {number} height
   */
  #drawAxis(context, width, height) {
    const perCycle = (width - NAMES) / this.#span;
    const least = Math.max(1, TICK_SPACING / perCycle);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
    const first = this.#player.recording.cycleAt(this.#start);
    context.font = "11px system-ui, sans-serif";
    context.fillStyle = colorOf("faint");
    context.textAlign = "left";
    for (let cycle = Math.ceil(first / step) * step; cycle < first + this.#span; cycle += step) {
      const x = NAMES + (cycle - first) * perCycle;
      context.fillRect(x, height - AXIS, 1, AXIS - 4);
      const text = grouped(cycle);
      if (x + 4 + context.measureText(text).width < width) context.fillText(text, x + 4, height - AXIS / 2);
    }
  }
}
