// Stepping through seeds, and a grid of them to pick from.

import { draw } from "./api.js";
import { find, html, make } from "./dom.js";
import { paint, wholeView } from "./viewer.js";

/** @typedef {import("./api.js").State} State */

const GRID = 12;

/**
 * The seed so many further on. A text gets a number at its end, so that a step can be taken back.
 * @param {string} seed
 * @param {number} steps
 */
export function stepped(seed, steps) {
  if (/^-[1-9]\d*$/.test(seed)) return `${BigInt(seed) + BigInt(steps)}`;
  const [, stem, digits] = /^(.*?)(\d*)$/s.exec(seed) ?? [];
  const number = BigInt(digits || 0) + BigInt(steps);
  if (number <= 0n && stem.endsWith("-") && digits) return stem.slice(0, -1) || "0";
  if (number < 0n) return seed;
  return `${stem}${digits ? "" : "-"}${number}`;
}

/**
 * @param {() => State} current
 * @param {(seed: string) => void} choose
 */
export function wireSeeds(current, choose) {
  const dialog = find("seeds", HTMLDialogElement);
  const input = find("seed", HTMLInputElement);
  let filling = new AbortController();
  let skipped = 0;

  async function fill() {
    filling.abort();
    const { signal } = (filling = new AbortController());
    const cells = Array.from({ length: GRID }, (_, i) => {
      const seed = stepped(current().seed, skipped + i + 1);
      const canvas = make("canvas", {});
      const button = make("button", { ariaLabel: `Seed ${seed}` }, canvas, seed);
      button.onclick = () => {
        dialog.close();
        choose(seed);
      };
      return { seed, canvas, button };
    });
    html("seed-grid").replaceChildren(...cells.map(({ button }) => button));
    for (const { seed, canvas, button } of cells) {
      try {
        paint(canvas, await draw({ ...current(), seed }, true, signal), wholeView(), 0);
      } catch {
        if (signal.aborted) return;
        button.append(" failed");
      }
    }
  }

  input.onchange = () => choose(input.value);
  html("previous").onclick = () => choose(stepped(current().seed, -1));
  html("next").onclick = () => choose(stepped(current().seed, 1));
  html("random").onclick = () => choose(`${Math.floor(Math.random() * 1e6)}`);
  html("browse").onclick = () => {
    skipped = 0;
    dialog.showModal();
    fill();
  };
  html("more-seeds").onclick = () => {
    skipped += GRID;
    fill();
  };
  html("close-seeds").onclick = () => dialog.close();
  dialog.onclose = () => filling.abort();

  /** @type {Record<string, string>} */
  const keys = { "[": "previous", "]": "next", r: "random", g: "browse" };
  addEventListener("keydown", ({ key, target, ctrlKey, metaKey, altKey }) => {
    const isTyping = target instanceof Element && target.matches("dialog *, select, input:not([type=range], [type=checkbox])");
    if (Object.hasOwn(keys, key) && !isTyping && !ctrlKey && !metaKey && !altKey) html(keys[key]).click();
  });
}
