// The studio's editor for a mushroom species: its panel, its file, and its history.
//
// These files are served beside the studio's own, so they import those as neighbours.

import { explain, requestJson } from "./api.js";
import { html, make, save } from "./dom.js";
import { Bench } from "./modeller-bench.js";
import { Photo } from "./modeller-photo.js";
import { latest } from "./timing.js";

/** @typedef {import("./session.js").Session} Session */
/** @typedef {import("./modeller-bench.js").Workpiece} Workpiece */

const HELP =
  "Drag a point, or move it with the arrow keys. Double-click or Enter adds one after it, " +
  "Delete removes it, and Ctrl-Z undoes.";

/** The flags that show one upright, grown mushroom, as the modeller draws it. */
const ONE_SPECIMEN = { morph: "auto", layout: "auto", count: "1", age: "0.55", bend: "0" };

/**
 * @param {Session} session
 * @returns {import("./editors.js").Editor}
 */
export function attach(session) {
  document.head.append(make("link", { rel: "stylesheet", href: "modeller.css" }));
  return new Modeller(session);
}

class Modeller {
  #button = make("button", { id: "model", ariaPressed: "false" }, "Modeller");
  #panel = make("section", { id: "modeller", ariaLabel: "Modeller", hidden: true });
  #note = make("p", { id: "modeller-note", role: "status" });
  #name = make("input", {
    id: "species-name",
    ariaLabel: "Name of the species",
    placeholder: "Name",
    spellcheck: false,
  });
  #bench = new Bench({ beforeEdit: () => this.#remember(), afterEdit: () => this.#send() });
  #photo = new Photo(this.#bench, (text, isError) => this.#say(text, isError));
  #send = latest(() => this.#sendShape());

  /** @type {import("./api.js").Control | undefined} The parameter that is edited. */
  #control;
  /** @type {Workpiece | null} */
  #piece = null;
  /** @type {string[]} The species file as it was before each edit. */
  #history = [];
  /** @type {import("./api.js").Values} What the flags of one specimen were before it opened. */
  #flagsBefore = {};

  /** @param {Session} session */
  constructor(session) {
    this.session = session;
    const saveButton = make("button", { id: "save-species" }, "Save species");
    const row = make("div", { className: "row" }, this.#name, ...this.#photo.chooser, saveButton);
    this.#panel.append(row, this.#bench.element, this.#photo.tools, this.#note);
    html("tools").append(this.#button);
    html("workspace").prepend(this.#panel);

    this.#button.onclick = () => this.#toggle();
    this.#name.onchange = () => this.#rename();
    saveButton.onclick = () => this.#save();
    addEventListener("keydown", (event) => {
      if (isUndo(event) && !this.#panel.hidden) this.#undo();
    });
    new ResizeObserver(() => this.#bench.update()).observe(this.#panel);
  }

  /** @param {import("./api.js").Control[]} controls */
  connect(controls) {
    this.#control = controls.find((control) => control.name === "species");
    this.#button.hidden = !this.#control;
    if (!this.#control) this.#setOpen(false);
  }

  /**
   * Puts the species that the page shows on the bench.
   * @param {string} [changedName]
   */
  follow(changedName) {
    if (this.#panel.hidden || !this.#control) return;
    const { name, options } = this.#control;
    if (changedName && changedName !== name) return;

    if (this.session.value(name) === "auto") {
      // Take the one that the seed chose, or else the first after "auto".
      const drawn = this.session.trait("name");
      this.session.change({ [name]: options.includes(drawn) ? drawn : options[1] });
    }
    const text = this.session.value(name);
    this.session.attempt(() => this.#open(firstSource(text)));
  }

  #toggle() {
    if (!this.#panel.hidden) {
      this.#setOpen(false);
      this.session.change(this.#flagsBefore);
      return;
    }
    this.#setOpen(true);
    for (const name of Object.keys(ONE_SPECIMEN)) {
      this.#flagsBefore[name] = this.session.value(name);
    }
    this.session.change(ONE_SPECIMEN);
    this.#name.focus();
    this.follow();
  }

  /** @param {boolean} isOpen */
  #setOpen(isOpen) {
    this.#panel.hidden = !isOpen;
    this.#button.ariaPressed = `${isOpen}`;
  }

  /** @param {string} source A name in the atlas, or the text of a species file. */
  async #open(source) {
    if (source === this.#piece?.text) return;
    this.#remember();
    const piece = await this.#fetch(source);
    this.#piece = piece;
    this.#name.value = piece.shape.name;
    this.#bench.show(piece);
    this.#photo.centre();
  }

  /**
   * @param {string} source
   * @param {Workpiece["shape"]} [shape] Points to put into it.
   * @returns {Promise<Workpiece>}
   */
  async #fetch(source, shape) {
    const piece = await requestJson("species", { source, shape });
    this.#say(HELP, false);
    return piece;
  }

  /** Has the program put the edited points into the species file, and draws that. */
  async #sendShape() {
    const piece = this.#piece;
    if (!piece) return;
    try {
      const { text, curves } = await this.#fetch(piece.text, piece.shape);
      // Another species may have been opened meanwhile.
      if (piece !== this.#piece) return;
      piece.text = text;
      piece.curves = curves;
      this.#draw(text);
    } catch (error) {
      // The user sees points, and no lines of a file.
      const cause = explain(error).replace(/^species: line \d+: /, "");
      this.#say(`${cause}. The picture and Save species keep the last sound shape.`, true);
    }
    this.#bench.update();
  }

  /** @param {string} text A sound species file. */
  #draw(text) {
    if (this.#control) this.session.change({ [this.#control.name]: JSON.stringify([text]) });
  }

  #rename() {
    if (this.#piece) this.#piece.shape.name = this.#name.value;
    this.#send();
  }

  #save() {
    const stem = this.#name.value.toLowerCase().replace(/[^a-z0-9]+/g, "-") || "species";
    if (this.#piece) save(new Blob([this.#piece.text]), `${stem}.toml`);
  }

  #remember() {
    const text = this.#piece?.text;
    if (text && text !== this.#history.at(-1)) this.#history.push(text);
  }

  async #undo() {
    const text = this.#history.pop();
    if (!text) return;
    // With no piece, opening adds nothing to the history.
    this.#piece = null;
    await this.#open(text).catch((error) => this.#say(explain(error), true));
    this.#draw(text);
  }

  /**
   * @param {string} text
   * @param {boolean} isError
   */
  #say(text, isError) {
    this.#note.textContent = text;
    this.#note.classList.toggle("error", isError);
  }
}

/**
 * The first species of a parameter's text: a JSON list of sources, or names with commas.
 * @param {string} text
 * @returns {string}
 */
function firstSource(text) {
  const sources = text.startsWith("[") ? JSON.parse(text) : text.split(",");
  return sources[0];
}

/**
 * Ctrl-Z, unless it is meant for the text in a box.
 * @param {KeyboardEvent} event
 */
function isUndo({ key, ctrlKey, metaKey, target }) {
  return key === "z" && (ctrlKey || metaKey) && !(target instanceof HTMLInputElement);
}
