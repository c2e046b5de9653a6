// Stepping through seeds, and a grid of them to pick from.

import { draw } from "./api.js";
import { find, html, make } from "./dom.js";
import { paint, wholeView } from "./paint.js";

/** @typedef {import("./session.js").Session} Session */

const SEEDS_IN_GRID = 12;
const RANDOM_SEEDS = 1e6;

/** @type {Record<string, string>} The id of the button that each key presses. */
const SHORTCUTS = { "[": "previous", "]": "next", r: "random", g: "browse" };
/** Where a key is text, and no shortcut. */
const TYPING_PLACES = "dialog *, select, input:not([type=range], [type=checkbox])";

/** @param {Session} session */
export function wireSeeds(session) {
  const input = find("seed", HTMLInputElement);
  const grid = new SeedGrid(session);
  input.onchange = () => session.change({}, input.value);
  html("previous").onclick = () => session.change({}, stepped(session.state.seed, -1));
  html("next").onclick = () => session.change({}, stepped(session.state.seed, 1));
  html("random").onclick = () => session.change({}, `${Math.floor(Math.random() * RANDOM_SEEDS)}`);
  html("browse").onclick = () => grid.open();
  addEventListener("keydown", pressShortcut);
}

/** @param {KeyboardEvent} event */
function pressShortcut({ key, target, ctrlKey, metaKey, altKey }) {
  const isTyping = target instanceof Element && target.matches(TYPING_PLACES);
  if (isTyping || ctrlKey || metaKey || altKey) return;
  if (Object.hasOwn(SHORTCUTS, key)) html(SHORTCUTS[key]).click();
}

/**
 * The seed so many further on. A text gets a number at its end, so that a step can be taken back:
 * after "oak" comes "oak-1".
 * @param {string} seed
 * @param {number} steps
 */
function stepped(seed, steps) {
  const isNegativeNumber = /^-[1-9]\d*$/.test(seed);
  if (isNegativeNumber) return `${BigInt(seed) + BigInt(steps)}`;

  const [, stem, digits] = /^(.*?)(\d*)$/s.exec(seed) ?? [];
  const number = BigInt(digits || 0) + BigInt(steps);
  const isBackAtText = number <= 0n && digits && stem.endsWith("-");
  if (isBackAtText) return stem.slice(0, -1) || "0";
  if (number < 0n) return seed;
  return digits ? `${stem}${number}` : `${stem}-${number}`;
}

/** A dialog with small pictures of the seeds that follow this one. */
class SeedGrid {
  #dialog = find("seeds", HTMLDialogElement);
  #drawing = new AbortController();
  /** How many seeds "More" has passed over. */
  #skipped = 0;

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    html("more-seeds").onclick = () => this.#fill(this.#skipped + SEEDS_IN_GRID);
    html("close-seeds").onclick = () => this.#dialog.close();
    this.#dialog.onclose = () => this.#drawing.abort();
  }

  open() {
    this.#dialog.showModal();
    this.#fill(0);
  }

  /** @param {number} skipped */
  async #fill(skipped) {
    this.#skipped = skipped;
    this.#drawing.abort();
    this.#drawing = new AbortController();
    const { signal } = this.#drawing;

    const cells = [];
    for (let step = 1; step <= SEEDS_IN_GRID; step++) {
      cells.push(this.#makeCell(stepped(this.session.state.seed, skipped + step)));
    }
    html("seed-grid").replaceChildren(...cells.map((cell) => cell.button));

    for (const { seed, canvas, button } of cells) {
      try {
        const picture = await draw({ ...this.session.state, seed }, true, signal);
        paint(canvas, picture, wholeView(), 0);
      } catch {
        if (signal.aborted) return;
        button.append(" failed");
      }
    }
  }

  /** @param {string} seed */
  #makeCell(seed) {
    const canvas = make("canvas", {});
    const button = make("button", { ariaLabel: `Seed ${seed}` }, canvas, seed);
    button.onclick = () => {
      this.#dialog.close();
      this.session.change({}, seed);
    };
    return { seed, canvas, button };
  }
}
