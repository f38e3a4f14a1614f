import { find, setText } from "view/dom.js";
import { grouped } from "view/words.js";

/** @import { Player } from "view/player.js" */
/** @import { Timeline } from "view/timeline.js" */

/** In cycles a second. */
const SPEEDS = [2, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000];

/** The first speed is the slowest that plays the whole window in this time. */
const FIRST_SECONDS = 90;

/** The buttons, fields and keys. */
export class Controls {
  #player;
  #play = find("#play", HTMLButtonElement);
  #speed = find("#speed", HTMLSelectElement);
  #scrubber = find("#scrubber", HTMLInputElement);
  /** Each field's last text from the player, so that what the user is typing stays until the player moves. */
  #shown = new Map([
    ["cycle", ""],
    ["pixel", ""],
    ["primitive", ""],
  ]);

  /**
   * @param {Player} player
   * @param {Timeline} timeline
   */
  constructor(player, timeline) {
    this.#player = player;
    const { length, description } = player.recording;
    setText(find("#extent", HTMLElement), `of ${grouped(description.from)} to ${grouped(description.to - 1)}`);
    this.#speed.append(...SPEEDS.map((speed) => new Option(`${grouped(speed)} cycles/s`)));
    this.#setSpeed(SPEEDS.filter((speed) => speed * FIRST_SECONDS < length).length);
    this.#speed.onchange = () => this.#setSpeed(this.#speed.selectedIndex);
    this.#scrubber.max = String(length - 1);
    this.#scrubber.oninput = () => player.seek(this.#scrubber.valueAsNumber);
    for (const key of this.#shown.keys()) {
      const field = find(`#${key}`, HTMLInputElement);
      field.onchange = () => {
        this.#shown.set(key, field.value);
        player.choose({ [key]: field.value });
      };
      field.onkeydown = (event) => {
        if (event.key === "Enter") field.blur();
      };
    }
    this.#bind([
      { button: "play", key: " ", act: () => player.playOrPause() },
      { button: "cycle-back", key: "ArrowLeft", act: () => player.seek(player.time - 1) },
      { button: "cycle-on", key: "ArrowRight", act: () => player.seek(player.time + 1) },
      { button: "primitive-back", key: "P", act: () => player.stepPrimitive(-1) },
      { button: "primitive-on", key: "p", act: () => player.stepPrimitive(1) },
      { button: "stall-back", key: "S", act: () => player.stepStall(-1) },
      { button: "stall-on", key: "s", act: () => player.stepStall(1) },
      { button: "timeline-in", key: "i", act: () => timeline.zoom(1) },
      { button: "timeline-out", key: "o", act: () => timeline.zoom(-1) },
      { button: "forget", key: "Escape", act: () => player.forget() },
      { key: "Home", act: () => player.seek(0) },
      { key: "End", act: () => player.seek(length - 1) },
      { key: "+", act: () => this.#setSpeed(this.#speed.selectedIndex + 1) },
      { key: "-", act: () => this.#setSpeed(this.#speed.selectedIndex - 1) },
    ]);
    this.#followLinks();
  }

  /** @param {{button?: string, key: string, act: () => void}[]} actions */
  #bind(actions) {
    for (const { button, act } of actions) {
      if (button) find(`#${button}`, HTMLButtonElement).onclick = act;
    }
    addEventListener("keydown", (event) => {
      const action = actions.find(({ key }) => key === keyOf(event));
      if (!action || event.ctrlKey || event.metaKey || event.altKey || isOwnKey(event)) return;
      event.preventDefault();
      action.act();
    });
  }

  #followLinks() {
    addEventListener("hashchange", () => this.#player.followAddress());
    addEventListener("click", (event) => {
      if (!(event.target instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.#player.choose(event.target.hash.slice(1));
    });
  }

  /** @param {number} index */
  #setSpeed(index) {
    this.#speed.selectedIndex = Math.max(0, Math.min(SPEEDS.length - 1, index));
    this.#player.speed = SPEEDS[this.#speed.selectedIndex];
  }

  show() {
    const { playing, time, pixel, primitive, recording } = this.#player;
    setText(this.#play, playing ? "Pause" : "Play");
    this.#scrubber.valueAsNumber = time;
    this.#fill("cycle", String(recording.cycleAt(time)));
    this.#fill("pixel", pixel ? `${pixel.x},${pixel.y}` : "");
    this.#fill("primitive", String(primitive?.number ?? ""));
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  #fill(key, text) {
    if (this.#shown.get(key) !== text) find(`#${key}`, HTMLInputElement).value = text;
    this.#shown.set(key, text);
  }
}

/**
 * Only Shift makes a letter a capital, so that Caps Lock does not turn the steps round.
 * @param {KeyboardEvent} event
 */
function keyOf({ key, shiftKey }) {
  if (key.length > 1) return key;
  return shiftKey ? key.toUpperCase() : key.toLowerCase();
}

/**
 * Whether the key belongs to the field that has the focus.
 * @param {KeyboardEvent} event
 */
function isOwnKey({ target, key }) {
  if (!(target instanceof HTMLInputElement) || target.type === "range") return false;
  return target.type !== "checkbox" || key === " ";
}
