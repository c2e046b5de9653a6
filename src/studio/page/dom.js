// Finding and making elements, and reading the pointer and keys. Text goes in as text, never as
// markup.

/** @typedef {(dx: number, dy: number) => void} Mover Is told a whole movement, in pixels. */

/** How long the browser may take to start saving a file, in milliseconds. */
const SAVE_TIME = 60_000;

/** @type {Record<string, {x: number, y: number} | undefined>} */
const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** @param {string} id */
export function html(id) {
  return find(id, HTMLElement);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function makeSvg(tag, attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(made, attributes);
  return made;
}

/**
 * @param {Element} element
 * @param {Record<string, string | number>} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, `${value}`);
  }
}

/**
 * Hands the browser a file to save.
 * @param {Blob} blob
 * @param {string} name
 */
export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVE_TIME);
}

/**
 * Follows the pointer from a press until it is let go.
 * @param {PointerEvent} press
 * @param {Mover} moved
 */
export function drag(press, moved) {
  const stop = new AbortController();
  const untilStopped = { signal: stop.signal };
  addEventListener(
    "pointermove",
    (move) => moved(move.clientX - press.clientX, move.clientY - press.clientY),
    untilStopped,
  );
  addEventListener("pointerup", () => stop.abort(), untilStopped);
  addEventListener("pointercancel", () => stop.abort(), untilStopped);
}

/**
 * The way that an arrow key points, with y down. Any other key gives nothing.
 * @param {KeyboardEvent} event
 */
export function arrow({ key }) {
  return ARROWS[key];
}

/**
 * @param {number} value
 * @param {number} low
 * @param {number} high
 */
export function clamp(value, low, high) {
  return Math.min(high, Math.max(low, value));
}
