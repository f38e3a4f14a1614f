// Finds and makes elements. Strings only ever become text, never markup.

/** @typedef {Node | string} Content */

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} content
 */
export function make(tag, className, ...content) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...content);
  return element;
}

/**
 * @param {string} state
 * @param {string} text
 */
export function badge(state, text = state) {
  const element = make("span", "badge", text);
  element.dataset.state = state;
  return element;
}

/**
 * A link that adds to what is chosen, or goes to a cycle. The player follows it.
 * @param {"cycle" | "stage" | "primitive"} key
 * @param {string | number} value
 * @param {string} text
 */
export function link(key, value, text) {
  const element = make("a", "", text);
  element.href = `#${new URLSearchParams({ [key]: String(value) })}`;
  return element;
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Leaves equal content alone, so that a link can be clicked while the page plays.
 * @param {Element} element
 * @param {Content[]} content
 */
export function setContent(element, ...content) {
  const fresh = element.cloneNode(false);
  for (const each of content) fresh.appendChild(typeof each === "string" ? new Text(each) : each);
  if (!fresh.isEqualNode(element)) element.replaceChildren(...fresh.childNodes);
}

/**
 * Gives a canvas the screen's resolution, and a context that counts in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 */
export function contextOf(canvas, width, height) {
  const [across, down] = [width, height].map((side) => Math.max(1, Math.round(side * devicePixelRatio)));
  if (canvas.width !== across || canvas.height !== down) [canvas.width, canvas.height] = [across, down];
  const context = plainContextOf(canvas);
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  return context;
}

/** @param {HTMLCanvasElement} canvas */
export function plainContextOf(canvas) {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser cannot draw a picture of that size");
  return context;
}

/** @param {string} name of a colour in the styles */
export function colorOf(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
