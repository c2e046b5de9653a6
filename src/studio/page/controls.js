// The panel of sliders, menus and switches, made from the parameters' declarations.

import { html, make } from "./dom.js";

/** @typedef {import("./api.js").Control} Control */
/** @typedef {(text: string) => void} Setter */

/**
 * @typedef {object} Widget
 * @property {HTMLElement[]} parts The first is the one that the label is for.
 * @property {Setter} show Makes the parts show a value.
 */

/** What a menu calls text that is none of its options. */
const OTHER = "other…";
/** A longer value, such as the contents of a file, is not put in a text box. */
const LONGEST_SHOWN = 200;
/** A slider moves in round steps, and has at least this many. */
const FEWEST_STEPS = 100;
const NUMERIC_KINDS = ["number", "whole", "length"];

export class Panel {
  /** @type {Row[]} */
  #rows = [];

  /**
   * @param {Control[]} controls
   * @param {(name: string, text: string) => void} set Is told what the user sets.
   */
  build(controls, set) {
    this.#rows = controls.map((control) => new Row(control, (text) => set(control.name, text)));
    /** @type {Map<string, HTMLElement>} */
    const groups = new Map();
    for (const { control, element } of this.#rows) {
      const group = groups.get(control.group) ?? makeGroup(control);
      group.append(element);
      groups.set(control.group, group);
    }
    html("controls").replaceChildren(...groups.values());
  }

  /**
   * @param {import("./api.js").Values} values
   * @param {string} error A message that starts with a parameter's name marks its control.
   */
  show(values, error) {
    for (const row of this.#rows) {
      const { name, default: usual } = row.control;
      const text = Object.hasOwn(values, name) ? values[name] : usual;
      row.show(text, error.startsWith(`${name}:`));
    }
  }
}

/**
 * The sketch's own groups start open, and the others folded.
 * @param {Control} control
 */
function makeGroup({ group, own }) {
  return make("details", { open: own }, make("summary", {}, group));
}

/** One parameter: its name, a button that resets it, its widget and its doc line. */
class Row {
  /** @type {string | null} */
  #shown = null;

  /**
   * @param {Control} control
   * @param {Setter} set
   */
  constructor(control, set) {
    this.control = control;
    this.widget = widget(control, set);
    const words = control.name.replaceAll("_", " ");
    const doc = make("p", { id: `about-${control.name}` }, control.doc);

    const [input] = this.widget.parts;
    input.id = `set-${control.name}`;
    input.setAttribute("aria-describedby", doc.id);
    const label = make("label", { htmlFor: input.id }, words);

    const reset = make("button", { className: "undo", ariaLabel: `Reset ${words}` }, "↺");
    reset.title = `Reset to ${control.default}`;
    reset.onclick = () => {
      set(control.default);
      input.focus();
    };
    this.element = make("div", { className: "control" }, label, reset, ...this.widget.parts, doc);
  }

  /**
   * @param {string} text
   * @param {boolean} isWrong
   */
  show(text, isWrong) {
    // While the value holds, what is being typed over it is left alone.
    if (text !== this.#shown) this.widget.show(text);
    this.#shown = text;
    this.element.classList.toggle("changed", text !== this.control.default);
    this.element.classList.toggle("auto", text === "auto");
    this.element.classList.toggle("wrong", isWrong);
  }
}

/**
 * @param {Control} control
 * @param {Setter} set
 * @returns {Widget}
 */
function widget(control, set) {
  const { kind, optional, options } = control;
  if (kind === "switch") {
    return optional ? menu(["auto", "true", "false"], false, set) : checkbox(set);
  }
  if (options.length > 0) {
    return menu(optional ? ["auto", ...options] : options, kind !== "choice", set);
  }
  return NUMERIC_KINDS.includes(kind) ? slider(control, set) : textBox("words", set);
}

/**
 * @param {Setter} set
 * @returns {Widget}
 */
function checkbox(set) {
  const input = make("input", { type: "checkbox", role: "switch" });
  input.onchange = () => set(`${input.checked}`);
  return {
    parts: [input],
    show(text) {
      input.checked = text === "true";
    },
  };
}

/**
 * @param {string} className
 * @param {Setter} set
 * @returns {Widget}
 */
function textBox(className, set) {
  const input = make("input", { className, spellcheck: false, autocomplete: "off" });
  input.onchange = () => set(input.value);
  return {
    parts: [input],
    show(text) {
      const isTooLong = text.length > LONGEST_SHOWN;
      input.placeholder = isTooLong ? "from a file or an editor" : "";
      input.value = isTooLong ? "" : text;
    },
  };
}

/**
 * A box for the figure, and a slider too if the parameter has a range.
 * @param {Control} control
 * @param {Setter} set
 * @returns {Widget}
 */
function slider({ name, kind, range, default: usual }, set) {
  const figure = textBox("figure", (text) => set(text.trim() || usual));
  if (!range) return figure;

  const [low, high] = range;
  const step = kind === "whole" ? 1 : 10 ** Math.floor(Math.log10((high - low) / FEWEST_STEPS));
  const unit = kind === "length" ? "mm" : "";
  const input = make("input", {
    type: "range",
    min: `${low}`,
    max: `${high}`,
    step: `${step}`,
    ariaLabel: name,
  });
  input.oninput = () => set(input.value + unit);
  return {
    parts: [...figure.parts, input],
    show(text) {
      figure.show(text);
      // "auto" has no place on the slider, which then rests at the default or in the middle.
      const number = [text, usual].map(parseFloat).find(Number.isFinite);
      input.value = `${number ?? (low + high) / 2}`;
    },
  };
}

/**
 * @param {string[]} options
 * @param {boolean} takesOthers Whether any other text may be typed.
 * @param {Setter} set
 * @returns {Widget}
 */
function menu(options, takesOthers, set) {
  const names = takesOthers ? [...options, OTHER] : options;
  const select = make("select", {}, ...names.map((name) => new Option(name)));
  const other = textBox("words", set);
  const [otherInput] = other.parts;
  otherInput.ariaLabel = "Another value";
  select.onchange = () => {
    const isOther = select.value === OTHER;
    otherInput.hidden = !isOther;
    if (isOther) otherInput.focus();
    else set(select.value);
  };
  return {
    parts: [select, otherInput],
    show(text) {
      const isOther = takesOthers && !options.includes(text);
      otherInput.hidden = !isOther;
      select.value = isOther ? OTHER : text;
      other.show(text);
    },
  };
}
