// Opens the recording in the page, and connects the player to its views.

import { Controls } from "view/controls.js";
import { find } from "view/dom.js";
import { Inspector } from "view/inspector.js";
import { Machine } from "view/machine.js";
import { Picture } from "view/picture.js";
import { Player } from "view/player.js";
import { Recording } from "view/recording.js";
import { Screen } from "view/screen.js";
import { Tape } from "view/tape.js";
import { Timeline } from "view/timeline.js";
import { grouped } from "view/words.js";

/** @import { Description } from "view/recording.js" */

async function open() {
  /** @type {Description} */
  const description = JSON.parse(find("#description", HTMLScriptElement).text);
  if (description.to <= description.from) {
    throw new Error(
      `it starts in cycle ${grouped(description.from)}, but the run has only ${grouped(description.runCycles)}`,
    );
  }
  const tape = await Tape.open(find("#tape", HTMLScriptElement).text, description.columns);
  const player = new Player(new Recording(description, tape));
  const picture = new Picture(player.recording);
  const timeline = new Timeline(player);
  // The screen moves the picture on, and so comes before the inspector, which reads it.
  player.views = [
    new Controls(player, timeline),
    new Machine(player),
    new Screen(player, picture),
    new Inspector(player, picture),
    timeline,
  ];
  player.followAddress();
  addEventListener("resize", () => {
    for (const view of player.views) view.show();
  });
}

try {
  await open();
  document.body.dataset.opened = "yes";
} catch (fault) {
  const cause = fault instanceof Error ? fault.message : fault;
  find("#message", HTMLElement).textContent = `The recording cannot be shown: ${cause}.`;
  find("main", HTMLElement).replaceChildren();
  document.body.dataset.opened = "no";
}
