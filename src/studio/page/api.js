// Talking to the sketch's program.

/** @typedef {Record<string, string>} Values The text of each flag that differs from its default. */
/** @typedef {{seed: string, values: Values}} State */

/**
 * @typedef {object} Control The declaration of one parameter.
 * @property {string} name
 * @property {string} doc
 * @property {string} group The heading that it is listed under.
 * @property {boolean} own Whether it is the sketch's, and not a setting that every sketch has.
 * @property {string} kind "number", "whole", "length", "switch", "text", "choice", or an editor's.
 * @property {string} [editor] The path of its editor's script, if it has one.
 * @property {string[]} options Texts for a menu.
 * @property {boolean} optional Whether it may be "auto".
 * @property {[number, number] | null} range
 * @property {string} default
 */

/**
 * @typedef {object} Sketch
 * @property {string} run Differs each time that the program is started.
 * @property {string} name
 * @property {string} about
 * @property {Control[]} controls
 * @property {Record<string, Values>} presets
 * @property {string} seed The seed that the command line gave.
 * @property {Values} values The flags that the command line gave.
 */

/**
 * @typedef {object} Layer
 * @property {string} name
 * @property {string} color
 * @property {number} width The pen's, in millimetres.
 * @property {number[][]} strokes Each is x, y, x, y and so on, in hundredths of a millimetre.
 * @property {number[]} clock The seconds into the plot at which each stroke is done.
 */

/**
 * @typedef {object} Summary
 * @property {[number, number]} page_mm
 * @property {number} strokes
 * @property {number} pen_down_mm
 * @property {number} pen_up_mm
 * @property {number} plot_seconds
 * @property {string} machine
 * @property {boolean} fits_bed
 * @property {string[]} warnings
 * @property {Record<string, string>} traits
 */

/** @typedef {{summary: Summary, paper: string, layers: Layer[], home: [number, number]}} Picture */

/**
 * A GET, or a POST of `body`. A refusal is thrown with the program's own words.
 * @param {string} route
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
export async function request(route, body, signal) {
  /** @type {RequestInit} */
  const options = { signal };
  if (body) {
    options.method = "POST";
    options.headers = { "Content-Type": "application/json" };
    options.body = JSON.stringify(body);
  }
  const response = await fetch(`/api/${route}`, options);
  if (!response.ok) {
    const refusal = await response.json();
    throw new Error(refusal.error);
  }
  return response;
}

/**
 * As `request`, for a route that replies with JSON.
 * @param {string} route
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 */
export async function requestJson(route, body, signal) {
  const response = await request(route, body, signal);
  return response.json();
}

/**
 * @param {State} state
 * @param {boolean} draft Whether to skip the optimiser.
 * @param {AbortSignal} [signal]
 * @returns {Promise<Picture>}
 */
export function draw(state, draft, signal) {
  return requestJson("draw", { ...state, draft }, signal);
}

/**
 * What to tell the user about a failed request.
 * @param {unknown} error
 */
export function explain(error) {
  // This is how fetch says that nobody answered.
  if (error instanceof TypeError) {
    return "The sketch is not running. This page will go on when it is started again.";
  }
  return error instanceof Error ? error.message : String(error);
}
