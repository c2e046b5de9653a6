// The state of the page, which lives in its address, and what follows from each change of it.

import { draw, explain } from "./api.js";
import { Panel } from "./controls.js";
import { find, html } from "./dom.js";
import { latest, sleep } from "./timing.js";

/** @typedef {import("./api.js").Sketch} Sketch */
/** @typedef {import("./api.js").State} State */
/** @typedef {import("./api.js").Values} Values */

/** How long a hand must rest before the plot is optimised, in milliseconds. */
const REST = 300;
/** Browsers limit how often the address may change, so this many milliseconds pass between. */
const ADDRESS_PAUSE = 350;

export class Session {
  /** @type {Sketch} It is blank until the program has answered. */
  sketch = { run: "", name: "", about: "", controls: [], presets: {}, seed: "", values: {} };
  /** @type {State} A change replaces it, so a reply can tell whether it is still wanted. */
  state = { seed: "", values: {} };
  /** Whether the picture on the page is the optimised one of this very state. */
  isSettled = false;
  /**
   * Hears that the user set one parameter, or replaced many.
   * @type {(name?: string) => void}
   */
  onSet = () => {};

  #panel = new Panel();
  #changedAt = 0;
  #restTimer = 0;
  #optimising = new AbortController();
  #showDraft = latest(() => this.attempt(() => this.#show(true)));
  #keepInAddress = latest(() => this.#writeAddress());

  /** @param {import("./viewer.js").Viewer} viewer */
  constructor(viewer) {
    this.viewer = viewer;
  }

  /**
   * Starts again with the program that is running now.
   * @param {Sketch} sketch
   */
  start(sketch) {
    this.sketch = sketch;
    this.state = { seed: sketch.seed, values: {} };
    this.#panel.build(sketch.controls, (name, text) => {
      this.change({ [name]: text });
      this.onSet(name);
    });
    this.readAddress();
  }

  /** @param {string} name */
  control(name) {
    return this.sketch.controls.find((control) => control.name === name);
  }

  /**
   * The text of a parameter, which is empty if the sketch has no such one.
   * @param {string} name
   */
  value(name) {
    return this.state.values[name] ?? this.control(name)?.default ?? "";
  }

  /**
   * A choice that the seed made for the picture on the page, or an empty text.
   * @param {string} name
   */
  trait(name) {
    return this.viewer.picture?.summary.traits[name] ?? "";
  }

  /**
   * Sets some parameters, and draws. Names that the sketch does not have are left out.
   * @param {Values} values
   * @param {string} seed
   */
  change(values, seed = this.state.seed) {
    const all = Object.entries({ ...this.state.values, ...values });
    const changed = all.filter(([name, text]) => this.#differsFromDefault(name, text));
    this.state = { seed, values: Object.fromEntries(changed) };

    this.#changedAt = performance.now();
    this.isSettled = false;
    clearTimeout(this.#restTimer);
    this.#optimising.abort();

    setBusy(true);
    showSeed(seed);
    this.#panel.show(this.state.values, "");
    this.#keepInAddress();
    this.#showDraft();
  }

  /**
   * Sets every flag, or with `onlyOwn` every parameter of the sketch, from `values` or its default.
   * @param {Values} values
   * @param {{onlyOwn?: boolean, seed?: string}} options
   */
  replace(values, { onlyOwn = false, seed } = {}) {
    const controls = this.sketch.controls.filter((control) => control.own || !onlyOwn);
    const defaults = Object.fromEntries(controls.map((control) => [control.name, control.default]));
    this.change({ ...defaults, ...values }, seed);
    this.onSet();
  }

  /** Takes the state from the address, or if that holds none, from the command line. */
  readAddress() {
    const { seed, ...values } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    this.replace(location.hash ? values : this.sketch.values, { seed: seed ?? this.sketch.seed });
  }

  /**
   * Shows a message over the picture. An empty one clears it.
   * @param {string} text
   * @param {boolean} isError
   */
  say(text, isError) {
    const message = html("message");
    message.textContent = text;
    message.hidden = !text;
    message.classList.toggle("error", isError);
    this.#panel.show(this.state.values, isError ? text : "");
  }

  /**
   * Runs `work`, and shows whatever goes wrong.
   * @param {() => Promise<void>} work
   */
  async attempt(work) {
    try {
      await work();
    } catch (error) {
      const wasGivenUp = error instanceof DOMException && error.name === "AbortError";
      if (wasGivenUp) return;
      this.say(explain(error), true);
      setBusy(false);
    }
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #differsFromDefault(name, text) {
    const control = this.control(name);
    return control !== undefined && control.default !== text;
  }

  /**
   * @param {boolean} isDraft
   * @param {AbortSignal} [signal]
   */
  async #show(isDraft, signal) {
    const wanted = this.state;
    const picture = await draw(wanted, isDraft, signal);
    this.viewer.show(picture, isDraft);
    this.say(picture.summary.warnings.join("\n"), false);
    // A newer state has its own picture on the way.
    if (wanted !== this.state) return;

    this.isSettled = !isDraft;
    setBusy(isDraft);
    if (isDraft) {
      const wait = this.#changedAt + REST - performance.now();
      this.#restTimer = setTimeout(() => this.#showOptimised(), wait);
    }
  }

  #showOptimised() {
    this.#optimising = new AbortController();
    this.attempt(() => this.#show(false, this.#optimising.signal));
  }

  async #writeAddress() {
    const query = new URLSearchParams({ seed: this.state.seed, ...this.state.values });
    history.replaceState(null, "", `#${query}`);
    await sleep(ADDRESS_PAUSE);
  }
}

/** @param {boolean} isBusy */
function setBusy(isBusy) {
  document.body.ariaBusy = `${isBusy}`;
}

/** @param {string} seed */
function showSeed(seed) {
  const input = find("seed", HTMLInputElement);
  // The default value is the seed last shown. While that holds, what is being typed is left alone.
  if (input.defaultValue === seed) return;
  input.defaultValue = seed;
  input.value = seed;
}
