// The editors that parameters bring with them.
//
// A control names its editor's script. That is a module which exports `attach(session)`. It puts
// its button in #tools and its panel in #workspace, and gives an `Editor`.

/** @typedef {import("./api.js").Control} Control */

/**
 * @typedef {object} Editor
 * @property {(controls: Control[]) => void} connect Gets the controls that name it, each time that
 *   the program starts. There may be none.
 * @property {(name?: string) => void} follow Hears that the user set one parameter, or without a
 *   name, that many were replaced.
 */

export class Editors {
  /** @type {Map<string, Editor>} By the paths of their scripts. */
  #loaded = new Map();

  /** @param {import("./session.js").Session} session */
  constructor(session) {
    this.session = session;
  }

  /**
   * Loads the editors that `controls` name. Those already loaded keep their work.
   * @param {Control[]} controls
   */
  async connect(controls) {
    for (const { editor: script } of controls) {
      if (!script || this.#loaded.has(script)) continue;
      const module = await import(script);
      this.#loaded.set(script, module.attach(this.session));
    }
    for (const [script, editor] of this.#loaded) {
      editor.connect(controls.filter((control) => control.editor === script));
    }
  }

  /** @param {string} [name] */
  follow(name) {
    for (const editor of this.#loaded.values()) editor.follow(name);
  }
}
