import { colorOf, contextOf, find, link, setContent, setText } from "view/dom.js";
import { counted } from "view/words.js";

/** @import { Picture } from "view/picture.js" */
/** @import { Player } from "view/player.js" */
/** @import { Box, Point, Walk } from "view/work.js" */

const WALK_COLOR = "#ffe14d";
const GRID_COLOR = "#8888";

/** The most of the window's height that the picture takes. */
const HEIGHT_SHARE = 0.45;

// In CSS pixels: lines closer than this would hide the picture, and a mark smaller than this gets a ring.
const FINEST_GRID = 5;
const SMALLEST_MARK = 10;

/** The frame so far, with the tiles, the shapes being walked and what is chosen. It draws in samples. */
export class Screen {
  #player;
  #picture;
  #samples;
  #canvas = find("#frame", HTMLCanvasElement);
  #zoom = find("#zoom", HTMLSelectElement);
  #tiles = find("#tiles", HTMLInputElement);
  #walkers = find("#walkers", HTMLInputElement);
  #chosenColor = colorOf("chosen");
  /** The part of the frame that shows. */
  #view;
  /** CSS pixels along a sample. */
  #unit = 1;

  /**
   * @param {Player} player
   * @param {Picture} picture
   */
  constructor(player, picture) {
    this.#player = player;
    this.#picture = picture;
    const { size, scale } = player.recording.description;
    this.#samples = { width: size.width * scale, height: size.height * scale };
    this.#view = { left: 0, top: 0, ...this.#samples };
    this.#canvas.style.aspectRatio = `${size.width} / ${size.height}`;
    this.#canvas.style.maxWidth = `${(100 * HEIGHT_SHARE * size.width) / size.height}vh`;
    for (const control of [this.#zoom, this.#tiles, this.#walkers]) control.onchange = () => this.show();
    this.#canvas.onclick = ({ offsetX, offsetY }) => {
      const x = Math.floor((this.#view.left + offsetX / this.#unit) / scale);
      const y = Math.floor((this.#view.top + offsetY / this.#unit) / scale);
      player.choose({ pixel: `${Math.min(x, size.width - 1)},${Math.min(y, size.height - 1)}` });
    };
  }

  show() {
    const { recording, time, pixel, primitive } = this.#player;
    const { scale, size, tileSide } = recording.description;
    const walks = this.#player.walks();
    this.#picture.moveTo(time);
    const context = this.#aim(
      pixel ? { x: pixel.x * scale, y: pixel.y * scale } : (primitive?.outlines[0]?.[0] ?? placeOf(walks[0])),
    );
    context.imageSmoothingEnabled = this.#unit * scale < 2;
    context.drawImage(this.#picture.canvas, 0, 0, this.#samples.width, this.#samples.height);
    if (this.#tiles.checked) this.#drawGrid(context, tileSide);
    for (const outline of primitive?.outlines ?? []) this.#mark(context, outline, this.#chosenColor);
    for (const walk of this.#walkers.checked ? walks : []) this.#drawWalk(context, walk);
    if (pixel) {
      const square = { left: pixel.x * scale, top: pixel.y * scale, width: scale, height: scale };
      this.#mark(context, cornersOf(square), this.#chosenColor);
    }
    setText(find("#frame-title", HTMLElement), `Frame ${recording.frameAt(time)}, ${size.width}\u00d7${size.height}`);
    setContent(find("#walking", HTMLElement), ...describe(walks, scale));
  }

  /**
   * Moves a zoomed view only when its subject leaves it, and returns a context that draws in samples.
   * @param {Point | undefined} subject
   */
  #aim(subject) {
    const zoom = Number(this.#zoom.value);
    const [width, height] = [this.#samples.width / zoom, this.#samples.height / zoom];
    let { left, top } = this.#view;
    if (subject) {
      const inside = subject.x >= left && subject.x < left + width && subject.y >= top && subject.y < top + height;
      if (!inside || width !== this.#view.width) [left, top] = [subject.x - width / 2, subject.y - height / 2];
    }
    left = Math.max(0, Math.min(this.#samples.width - width, left));
    top = Math.max(0, Math.min(this.#samples.height - height, top));
    this.#view = { left, top, width, height };
    this.#unit = this.#canvas.clientWidth / width;
    const context = contextOf(this.#canvas, this.#unit * width, this.#unit * height);
    context.scale(this.#unit, this.#unit);
    context.translate(-left, -top);
    return context;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {number} side
   */
  #drawGrid(context, side) {
    if (side * this.#unit < FINEST_GRID) return;
    const { width, height } = this.#samples;
    const line = (side * this.#unit < 4 * FINEST_GRID ? 0.4 : 1) / this.#unit;
    context.fillStyle = GRID_COLOR;
    for (let x = side; x < width; x += side) context.fillRect(x - line / 2, 0, line, height);
    for (let y = side; y < height; y += side) context.fillRect(0, y - line / 2, width, line);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Walk} walk
   */
  #drawWalk(context, { outline, position }) {
    this.#mark(context, outline, WALK_COLOR);
    if (!position) return;
    context.fillStyle = "#fff6";
    context.fillRect(position.left, position.top, position.width, position.height);
    this.#stroke(context, pathOf(cornersOf(position)), "#fff");
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Point[]} corners
   * @param {string} color
   */
  #mark(context, corners, color) {
    if (corners.length === 0) return;
    const path = pathOf(corners);
    const { x, y } = centreOf(corners);
    const radius = SMALLEST_MARK / this.#unit;
    if (corners.every((corner) => Math.hypot(corner.x - x, corner.y - y) < radius / 2)) {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    }
    this.#stroke(context, path, color);
  }

  /**
   * With a dark rim, to show on any picture.
   * @param {CanvasRenderingContext2D} context
   * @param {Path2D} path
   * @param {string} color
   */
  #stroke(context, path, color) {
    context.lineJoin = "round";
    context.strokeStyle = "#000a";
    context.lineWidth = 3.5 / this.#unit;
    context.stroke(path);
    context.strokeStyle = color;
    context.lineWidth = 1.7 / this.#unit;
    context.stroke(path);
  }
}

/** @param {Point[]} corners */
function pathOf(corners) {
  const path = new Path2D();
  for (const { x, y } of corners) path.lineTo(x, y);
  path.closePath();
  return path;
}

/** @param {Point[]} corners */
function centreOf(corners) {
  /** @type {(axis: "x" | "y") => number} */
  const mean = (axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length;
  return { x: mean("x"), y: mean("y") };
}

/** @param {Box} box */
function cornersOf({ left, top, width, height }) {
  return [
    { x: left, y: top },
    { x: left + width, y: top },
    { x: left + width, y: top + height },
    { x: left, y: top + height },
  ];
}

/** @param {Walk | undefined} walk */
function placeOf(walk) {
  return walk?.position ? { x: walk.position.left, y: walk.position.top } : walk?.outline[0];
}

/**
 * @param {Walk[]} walks
 * @param {number} scale
 */
function describe(walks, scale) {
  if (walks.length === 0) return ["No shape is being walked."];
  const primitives = [...new Set(walks.map(({ primitive }) => primitive))];
  const links = primitives.flatMap((number) => [", ", link("primitive", number, `${number}`)]).slice(1);
  if (walks.length > 1) {
    return [`${counted(walks.length, "rasterizer")} walk primitive${primitives.length > 1 ? "s" : ""} `, ...links, "."];
  }
  const [{ stage, position }] = walks;
  if (!position) return [`${stage} has loaded primitive `, ...links, " (yellow)."];
  const { left, top, width, height } = position;
  const unit = scale === 1 ? "pixel" : "sample";
  const place = `${width * height === 1 ? unit : `${width}\u00d7${height} ${unit}s`} at ${left},${top}`;
  return [`${stage} walks primitive `, ...links, ` (yellow), and is on the ${place} (white).`];
}
