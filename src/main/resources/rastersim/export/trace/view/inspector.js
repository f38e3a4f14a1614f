import { badge, find, link, make, setContent } from "view/dom.js";
import { chainOfWaits, longestStall } from "view/stalls.js";
import { counted, grouped } from "view/words.js";

/** @import { Content } from "view/dom.js" */
/** @import { Picture } from "view/picture.js" */
/** @import { Player } from "view/player.js" */
/** @import { Stage, Stretch } from "view/recording.js" */
/** @import { Wait } from "view/stalls.js" */
/** @import { FragmentEvent, Point, Primitive } from "view/work.js" */

const FATES = new Map([
  ["frustum_culled", "It is skipped: the box around it lies outside the view."],
  ["outside", "It is dropped: it lies outside the view."],
  ["culled_empty", "It is dropped: it has no area, or no sample in its box."],
  ["culled_facing", "It is dropped for the way that it faces."],
  ["no_fragments", "It covers no sample."],
  ["hidden_early", "All are hidden before shading."],
  ["discarded", "All that are shaded are discarded."],
  ["hidden_late", "All are hidden, some only after shading."],
]);

/** Tells of the chosen stage, pixel and primitive. */
export class Inspector {
  #player;
  #picture;
  /** @type {Map<Stage, Stretch | undefined>} */
  #longestStalls = new Map();

  /**
   * @param {Player} player
   * @param {Picture} picture
   */
  constructor(player, picture) {
    this.#player = player;
    this.#picture = picture;
  }

  show() {
    const { stage, pixel, primitive } = this.#player;
    const welcome = [
      make("h2", "", "Why does it wait?"),
      make("p", "", "Choose a stage in the diagram to learn what it waits for, through to the cause."),
    ];
    setContent(find("#stage-panel", HTMLElement), ...(stage ? this.#ofStage(stage) : welcome));
    setContent(find("#pixel-panel", HTMLElement), ...(pixel ? this.#ofPixel(pixel, pixel.events) : []));
    setContent(find("#primitive-panel", HTMLElement), ...(primitive ? this.#ofPrimitive(primitive) : []));
  }

  /** @param {number} time */
  #cycleLink(time) {
    const cycle = this.#player.recording.cycleAt(time);
    return link("cycle", cycle, grouped(cycle));
  }

  /** @param {Stage} stage */
  #ofStage(stage) {
    const { recording, time } = this.#player;
    const { state, start, end } = recording.stretchAt(stage, time);
    if (!this.#longestStalls.has(stage)) this.#longestStalls.set(stage, longestStall(recording, stage));
    const longest = this.#longestStalls.get(stage);
    const chain = chainOfWaits(recording, stage, time);
    const cause = chain[chain.length - 1].stage;
    const working = cause.rates.length > 0 && recording.stretchAt(cause, time).state === "busy";
    const stalls = longest
      ? [
          `The stage's longest stall is ${counted(longest.end - longest.start, "cycle")}, from cycle `,
          this.#cycleLink(longest.start),
          ".",
        ]
      : ["The stage never stalls on this page."];
    return [
      make("h2", "", `${stage.name} `, badge(state)),
      make("p", "why", ...sentence(chain)),
      make(
        "p",
        "hint",
        `This state lasts ${counted(end - start, "cycle")}, from cycle `,
        this.#cycleLink(start),
        ". ",
        ...stalls,
        working ? ` The rate of ${cause.name} is set by ${cause.rates.join(", ")}.` : "",
      ),
    ];
  }

  /**
   * @param {Point} pixel
   * @param {FragmentEvent[]} events
   */
  #ofPixel(pixel, events) {
    const color = this.#picture.colorAt(pixel).join(", ");
    const swatch = make("span", "swatch");
    swatch.style.background = `rgb(${color})`;
    const heading = make("h3", "", `Pixel ${pixel.x},${pixel.y} is now `, swatch, ` ${color}`);
    if (events.length === 0) return [heading, make("p", "", "No primitive covers it on this page.")];
    const rows = events.map(({ primitive, time, stage, words }, index) => {
      const owner = primitive === events[index - 1]?.primitive ? "" : link("primitive", primitive, `${primitive}`);
      return this.#row(time, time, owner, this.#cycleLink(time), stage, words);
    });
    return [heading, table("", ["primitive", "cycle", "stage", "fragment"], rows)];
  }

  /** @param {Primitive} primitive */
  #ofPrimitive({ number, draw, label, fate, rasterized, written, stays }) {
    const start = Math.min(...stays.map(({ first }) => first));
    const length = Math.max(...stays.map(({ last }) => last)) + 1 - start;
    const rows = stays.map(({ kind, first, last }) => {
      const bar = make("div", "stay");
      bar.style.marginLeft = `${(98 * (first - start)) / length}%`;
      bar.style.width = `${(98 * (last + 1 - first)) / length}%`;
      return this.#row(first, last, kind, this.#cycleLink(first), this.#cycleLink(last), bar);
    });
    const fragments = rasterized > 0 ? `It has ${counted(rasterized, "fragment")}. ` : "";
    return [
      make("h3", "", `Primitive ${number}, of draw ${draw} (${label})`),
      make("p", "", fragments, FATES.get(fate) ?? `${grouped(written)} ${written === 1 ? "is" : "are"} written.`),
      table("way", ["stage", "in", "out", counted(length, "cycle")], rows),
    ];
  }

  /**
   * A table's row about some cycles, which is marked while they last and faint before.
   * @param {number} first
   * @param {number} last
   * @param {Content[]} cells
   */
  #row(first, last, ...cells) {
    const { time } = this.#player;
    return make(
      "tr",
      time < first ? "future" : time <= last ? "now" : "",
      ...cells.map((cell) => make("td", "", cell)),
    );
  }
}

/**
 * @param {string} style
 * @param {string[]} header
 * @param {HTMLElement[]} rows
 */
function table(style, header, rows) {
  return make("table", style, make("tr", "", ...header.map((title) => make("th", "", title))), ...rows);
}

/**
 * As in "clipper waits for room in its output FIFO, as does setup, because rasterizer is busy."
 * @param {Wait[]} chain
 * @returns {Content[]}
 */
function sentence(chain) {
  /** @type {(wait: Wait) => Content} */
  const name = ({ stage }) => link("stage", stage.name, stage.name);
  /** @type {Content[]} */
  const parts = [chain[0].stage.name, ` ${chain[0].words}`];
  for (let at = 1; at < chain.length; ) {
    let end = at;
    while (end < chain.length - 1 && chain[end].words === chain[at - 1].words) end++;
    if (end > at) {
      const names = chain
        .slice(at, end)
        .flatMap((wait, index) => [index === end - at - 1 && index > 0 ? " and " : ", ", name(wait)]);
      parts.push(end - at > 1 ? ", as do " : ", as does ", ...names.slice(1));
    }
    parts.push(end === chain.length - 1 ? ", because " : "; in turn ", name(chain[end]), ` ${chain[end].words}`);
    at = end + 1;
  }
  return [...parts, "."];
}
