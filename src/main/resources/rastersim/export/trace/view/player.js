import { find, setText } from "view/dom.js";
import { nextStall } from "view/stalls.js";
import { grouped } from "view/words.js";
import { findPrimitive, fragmentsOf, nextWalk, Walks } from "view/work.js";

/** @import { Recording, Stage } from "view/recording.js" */
/** @import { FragmentEvent, Point, Primitive } from "view/work.js" */

/** Browsers refuse to rewrite the address many times a second. */
const ADDRESS_DELAY_MS = 150;

/** Where the viewer is in time and what is chosen. The page's address says the same. */
export class Player {
  time = 0;
  playing = false;
  /** In cycles a second. */
  speed = 1;
  /** @type {Stage | undefined} */
  stage;
  /** @type {(Point & {events: FragmentEvent[]}) | undefined} */
  pixel;
  /** @type {Primitive | undefined} */
  primitive;
  /** @type {{show(): void}[]} */
  views = [];
  #message = find("#message", HTMLElement);
  #animation = 0;
  #addressTimer = 0;

  /** @param {Recording} recording */
  constructor(recording) {
    this.recording = recording;
    this.rasterizers = recording.description.rasterizers.map((name) => new Walks(recording, name));
  }

  /**
   * Brings the page up to date.
   * @param {string} remark on what the user has just tried
   */
  show(remark = "") {
    setText(this.#message, remark || this.recording.description.notice);
    for (const view of this.views) view.show();
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(() => history.replaceState(null, "", this.#address()), ADDRESS_DELAY_MS);
  }

  /**
   * Pauses at a time, or at the nearer end of the window.
   * @param {number} time
   */
  seek(time, remark = "") {
    this.#stop();
    this.time = Math.max(0, Math.min(this.recording.length - 1, Math.floor(time)));
    this.show(remark);
  }

  playOrPause() {
    if (this.playing) {
      this.seek(this.time);
      return;
    }
    const last = this.recording.length - 1;
    let exact = this.time === last ? 0 : this.time;
    let before = performance.now();
    const advance = () => {
      const now = performance.now();
      exact += (this.speed * (now - before)) / 1000;
      before = now;
      if (exact >= last) {
        this.seek(last);
        return;
      }
      this.time = Math.floor(exact);
      this.show();
      this.#animation = requestAnimationFrame(advance);
    };
    this.playing = true;
    advance();
  }

  #stop() {
    cancelAnimationFrame(this.#animation);
    this.playing = false;
  }

  /** @param {1 | -1} direction */
  stepPrimitive(direction) {
    const time = nextWalk(this.rasterizers, this.time, direction);
    this.seek(time ?? this.time, time === undefined ? `No primitive is loaded ${side(direction)} this cycle.` : "");
  }

  /**
   * Goes to the chosen stage's next stall. If none is chosen, it chooses the stage that stalls next.
   * @param {1 | -1} direction
   */
  stepStall(direction) {
    const [nearest] = (this.stage ? [this.stage] : this.recording.description.stages)
      .map((stage) => ({ stage, time: nextStall(this.recording, stage, this.time, direction) ?? -1 }))
      .filter(({ time }) => time >= 0)
      .sort((a, b) => direction * (a.time - b.time));
    if (nearest) {
      this.stage = nearest.stage;
      this.seek(nearest.time);
    } else {
      this.seek(
        this.time,
        `No stall${this.stage ? ` of ${this.stage.name}` : ""} starts ${side(direction)} this cycle.`,
      );
    }
  }

  /** The shapes that are being walked now. */
  walks() {
    return this.rasterizers.flatMap((walks) => walks.at(this.time) ?? []);
  }

  /**
   * Takes on what an address, a link or a field says, and leaves the rest as it is. An empty value chooses nothing.
   * @param {string | Record<string, string>} wishes
   */
  choose(wishes) {
    const remarks = [...new URLSearchParams(wishes)].map(([key, value]) => this.#set(key, value.trim()));
    this.show(remarks.filter(Boolean).join(" "));
  }

  forget() {
    this.choose({ stage: "", pixel: "", primitive: "" });
  }

  followAddress() {
    this.#stop();
    this.stage = this.pixel = this.primitive = undefined;
    this.choose(location.hash.slice(1));
  }

  /**
   * Returns what is wrong with the value, if anything.
   * @param {string} key
   * @param {string} value
   */
  #set(key, value) {
    switch (key) {
      case "cycle":
        return this.#setCycle(value);
      case "pixel":
        return this.#setPixel(value);
      case "stage":
        this.stage = this.recording.stages.get(value);
        return this.stage || !value ? "" : `This design has no stage named ${value}.`;
      case "primitive":
        this.primitive = value ? findPrimitive(this.recording, this.rasterizers, Number(value)) : undefined;
        return this.primitive || !value ? "" : `The recording has no primitive ${value}.`;
      default:
        return "";
    }
  }

  /** @param {string} text */
  #setCycle(text) {
    const { from, to } = this.recording.description;
    const cycle = /^-?[\d,]+$/.test(text) ? Number(text.replaceAll(",", "")) : Number.NaN;
    if (Number.isNaN(cycle)) return `A cycle is a whole number, not '${text}'.`;
    this.#stop();
    this.time = Math.max(from, Math.min(to - 1, cycle)) - from;
    if (cycle >= from && cycle < to) return "";
    const advice = cycle < 0 || cycle >= this.recording.description.runCycles ? "" : " Record it with --cycles.";
    return `Cycle ${grouped(cycle)} is outside this page, which has ${grouped(from)} to ${grouped(to - 1)}.${advice}`;
  }

  /** @param {string} text */
  #setPixel(text) {
    const { width, height } = this.recording.description.size;
    const [, x, y] = (/^(\d+) *, *(\d+)$/.exec(text) ?? []).map(Number);
    this.pixel = x < width && y < height ? { x, y, events: fragmentsOf(this.recording, { x, y }) } : undefined;
    return this.pixel || !text ? "" : `A pixel is X,Y, from 0,0 to ${width - 1},${height - 1}.`;
  }

  #address() {
    return [
      `#cycle=${this.recording.cycleAt(this.time)}`,
      this.stage ? `&stage=${this.stage.name}` : "",
      this.pixel ? `&pixel=${this.pixel.x},${this.pixel.y}` : "",
      this.primitive ? `&primitive=${this.primitive.number}` : "",
    ].join("");
  }
}

/** @param {1 | -1} direction */
function side(direction) {
  return direction > 0 ? "after" : "before";
}
