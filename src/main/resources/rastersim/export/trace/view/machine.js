import { badge, find, make, setText } from "view/dom.js";
import { chainOfWaits } from "view/stalls.js";
import { counted } from "view/words.js";

/** @import { Player } from "view/player.js" */
/** @import { Fifo, Stage } from "view/recording.js" */

const MEANINGS = new Map([
  ["busy", "It is working on an item"],
  ["starved", "It has no input"],
  ["blocked", "Its output is full"],
  ["memory", "It waits for memory"],
  ["hazard", "It waits for earlier work, to keep the results in order"],
]);

/** How many letters of a state a narrow cell has room for. */
const BRIEF = 2;

/** Shows the state of every stage and FIFO on the block diagram. */
export class Machine {
  #player;
  #stages;
  #fifos;
  #gauges;
  #rows = [...document.querySelectorAll(".stages")].filter((row) => row instanceof SVGGElement);
  #inFlight = find(".memory .note", SVGElement);

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    const { stages, fifos, states } = player.recording.description;
    this.#stages = stages.map((stage) => this.#connect(stage));
    this.#fifos = fifos.map((fifo) => {
      const group = find(`[data-fifo="${fifo.name}"]`, SVGGElement);
      const [title, level] = ["title", ".level"].map((part) => find(part, SVGElement, group));
      return { fifo, group, title, level, reading: group.querySelector(".reading") };
    });
    this.#gauges = [...new Set(fifos.map(({ kind }) => kind))].map((kind) => ({
      copies: fifos.filter((fifo) => fifo.kind === kind),
      total: document.querySelector(`.fifos[data-kind="${kind}"] .total`),
      inFlight: document.querySelector(`.fifos[data-kind="${kind}"] .in-flight`),
    }));
    const brief = this.#stages.some((each) => each.brief);
    for (const state of states) {
      const entry = badge(state, brief ? `${state.slice(0, BRIEF)}: ${state}` : state);
      entry.title = MEANINGS.get(state) ?? "";
      find("#legend", HTMLElement).append(make("li", "", entry));
      find("#meanings", HTMLElement).append(make("dt", "", badge(state)), make("dd", "", entry.title));
    }
    const { width } = find(".diagram", SVGSVGElement).viewBox.baseVal;
    find("#machine", HTMLElement).style.setProperty("--diagram-width", `${width}px`);
    // On a narrow screen the stages matter more than the FIFOs to their left.
    const scroller = find("#machine .scroll", HTMLElement);
    scroller.scrollLeft = this.#rows[this.#rows.length - 1].getBoundingClientRect().left - 2 * scroller.offsetLeft;
  }

  /** @param {Stage} stage */
  #connect(stage) {
    const group = find(`[data-stage="${stage.name}"]`, SVGGElement);
    const row = find(`.stages[data-kind="${stage.kind}"]`, SVGGElement);
    /** @param {Event} event */
    const choose = (event) => {
      event.stopPropagation();
      this.#player.choose({ stage: this.#player.stage === stage ? "" : stage.name });
    };
    group.onclick = choose;
    row.onclick ??= choose;
    group.onkeydown = (event) => {
      if (event.key === "Enter") choose(event);
    };
    group.tabIndex = 0;
    group.role = "button";
    const [title, reading] = ["title", ".reading"].map((part) => find(part, SVGElement, group));
    return { stage, group, title, reading, brief: group.classList.contains("brief") };
  }

  show() {
    const { recording, time, stage: chosen, primitive } = this.#player;
    const chain = chosen ? chainOfWaits(recording, chosen, time) : [];
    for (const { stage, group, title, reading, brief } of this.#stages) {
      const { state } = recording.stretchAt(stage, time);
      if (group.dataset.state !== state) group.dataset.state = state;
      setText(reading, brief ? state.slice(0, BRIEF) : state);
      setText(title, `${stage.name}: ${state}`);
      group.classList.toggle("chosen", stage === chosen);
      group.classList.toggle(
        "cause",
        chain.some((wait) => wait.stage === stage),
      );
    }
    for (const row of this.#rows) {
      const stay = primitive?.stays.find(({ kind }) => kind === row.dataset.kind);
      row.classList.toggle("holds", stay !== undefined && stay.first <= time && time <= stay.last);
    }
    this.#showFifos(chain.flatMap((wait) => wait.fifo ?? []));
    setText(this.#inFlight, counted(recording.inFlight(recording.memoryFifos, time), "request"));
  }

  /** @param {Fifo[]} awaited */
  #showFifos(awaited) {
    const { recording, time } = this.#player;
    for (const { fifo, group, title, level, reading } of this.#fifos) {
      const held = recording.occupancyOf(fifo).at(time);
      level.style.setProperty("--share", String(held / fifo.depth));
      setText(title, `FIFO ${fifo.name}: ${held} of ${fifo.depth}`);
      if (reading) setText(reading, group.classList.contains("brief") ? `${held}` : `${held}/${fifo.depth}`);
      group.classList.toggle("full", held === fifo.depth);
      group.classList.toggle("cause", awaited.includes(fifo));
    }
    for (const { copies, total, inFlight } of this.#gauges) {
      const held = copies.reduce((sum, fifo) => sum + recording.occupancyOf(fifo).at(time), 0);
      if (total) setText(total, copies.length === 1 ? `${held}/${copies[0].depth}` : `${held}`);
      if (inFlight) setText(inFlight, inFlightText(recording.inFlight(copies, time)));
    }
  }
}

/** @param {number} requests */
function inFlightText(requests) {
  return requests === 0 ? "" : `${requests} in flight`;
}
