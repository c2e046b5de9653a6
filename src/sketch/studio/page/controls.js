// The panel of sliders, menus and switches, made from the parameters' declarations.

import { html, make } from "./dom.js";

/** @typedef {import("./api.js").Control} Control */
/** @typedef {(text: string) => void} Setter */
/** @typedef {{parts: HTMLElement[], show: Setter}} Widget */

/** What a menu calls text that is none of its options. */
const OTHER = "other…";
/** A longer value, such as a species file, is not put in a text box. */
const LONGEST_SHOWN = 200;

/**
 * @param {string} className
 * @param {Setter} set
 * @returns {Widget}
 */
function box(className, set) {
  const input = make("input", { className, spellcheck: false, autocomplete: "off" });
  input.onchange = () => set(input.value);
  /** @type {Setter} */
  const show = (text) => {
    input.placeholder = text.length > LONGEST_SHOWN ? "from a file or the modeller" : "";
    input.value = input.placeholder ? "" : text;
  };
  return { parts: [input], show };
}

/**
 * @param {Control} control
 * @param {Setter} set
 * @returns {Widget}
 */
function slider({ name, kind, range, default: usual }, set) {
  const figure = box("figure", (text) => set(text.trim() || usual));
  if (!range) return figure;
  const [low, high] = range;
  const step = kind === "whole" ? 1 : 10 ** Math.floor(Math.log10((high - low) / 100));
  const input = make("input", { type: "range", min: `${low}`, max: `${high}`, step: `${step}`, ariaLabel: name });
  input.oninput = () => set(input.value + (kind === "length" ? "mm" : ""));
  /** @type {Setter} */
  const show = (text) => {
    figure.show(text);
    input.value = `${[text, usual].map(parseFloat).find(Number.isFinite) ?? (low + high) / 2}`;
  };
  return { parts: [...figure.parts, input], show };
}

/**
 * @param {string[]} options
 * @param {boolean} isOpen Whether any other text may be typed.
 * @param {Setter} set
 * @returns {Widget}
 */
function menu(options, isOpen, set) {
  const select = make("select", {}, ...[...options, ...(isOpen ? [OTHER] : [])].map((name) => new Option(name)));
  const words = box("words", set);
  const [typed] = words.parts;
  typed.ariaLabel = "Another value";
  select.onchange = () => {
    typed.hidden = select.value !== OTHER;
    if (typed.hidden) set(select.value);
    else typed.focus();
  };
  /** @type {Setter} */
  const show = (text) => {
    typed.hidden = options.includes(text) || !isOpen;
    select.value = typed.hidden ? text : OTHER;
    words.show(text);
  };
  return { parts: [select, typed], show };
}

/**
 * @param {Control} control
 * @param {Setter} set
 * @returns {Widget}
 */
function widget(control, set) {
  const auto = control.optional ? ["auto"] : [];
  if (control.kind === "switch" && !control.optional) {
    const input = make("input", { type: "checkbox", role: "switch" });
    input.onchange = () => set(`${input.checked}`);
    return { parts: [input], show: (text) => (input.checked = text === "true") };
  }
  if (control.kind === "switch") return menu([...auto, "true", "false"], false, set);
  if (control.options.length) return menu([...auto, ...control.options], control.kind !== "choice", set);
  return control.kind === "text" ? box("words", set) : slider(control, set);
}

/**
 * Builds the panel, and gives the function that brings it up to date.
 * @param {Control[]} controls
 * @param {(name: string, text: string) => void} set
 * @returns {(values: import("./api.js").Values, error: string) => void}
 */
export function buildControls(controls, set) {
  /** @type {Map<string, HTMLElement>} */
  const groups = new Map();
  const rows = controls.map((control) => {
    const { name, group } = control;
    const { parts, show } = widget(control, (text) => set(name, text));
    const words = name.replaceAll("_", " ");
    const doc = make("p", { id: `about-${name}` }, control.doc);
    const undo = make("button", { className: "undo", title: `Reset to ${control.default}`, ariaLabel: `Reset ${words}` }, "↺");
    undo.onclick = () => {
      set(name, control.default);
      parts[0].focus();
    };
    parts[0].id = `set-${name}`;
    parts[0].setAttribute("aria-describedby", doc.id);
    const row = make("div", { className: "control" }, make("label", { htmlFor: parts[0].id }, words), undo, ...parts, doc);
    // The paper and pen are folded at the top, above the sketch's own groups.
    const open = control.own;
    groups.set(group, groups.get(group) ?? make("details", { open }, make("summary", {}, group)));
    groups.get(group)?.append(row);
    return { control, row, show, shown: /** @type {string | null} */ (null) };
  });
  html("controls").replaceChildren(...groups.values());

  return (values, error) => {
    for (const entry of rows) {
      const { name, default: usual } = entry.control;
      const text = Object.hasOwn(values, name) ? values[name] : usual;
      // What is being typed elsewhere is left alone.
      if (text !== entry.shown) entry.show((entry.shown = text));
      entry.row.classList.toggle("changed", text !== usual);
      entry.row.classList.toggle("auto", text === "auto");
      entry.row.classList.toggle("wrong", error.startsWith(`${name}:`));
    }
  };
}
